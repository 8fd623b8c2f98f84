import React from "react";

export class Open extends React.Component {
  state = { open: false };

  render() {
    return <button onClick={() => this.setState({ open: true }, this.props.onOpen)}>Open</button>;
  }
}
