import React from "react";

export class Boundary extends React.Component {
  state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  render() {
    return this.state.failed ? <Sorry /> : this.props.children;
  }
}

function Sorry() {
  return <p>Sorry</p>;
}
