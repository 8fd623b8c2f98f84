import React from "react";

export class Log extends React.Component {
  componentDidUpdate() {
    this.props.onUpdate();
  }

  render() {
    return null;
  }
}
