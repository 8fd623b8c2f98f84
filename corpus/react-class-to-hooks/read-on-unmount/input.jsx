import React from "react";

export class Room extends React.Component {
  componentWillUnmount() {
    this.props.leave(this.props.id);
  }

  render() {
    return null;
  }
}
