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

class Sorry extends React.Component {
  render() {
    return <p>Sorry</p>;
  }
}
