import { Component as Base } from "react";

export const withFrame = (Inner) =>
  class extends Base {
    render() {
      return <Inner {...this.props} framed />;
    }
  };
