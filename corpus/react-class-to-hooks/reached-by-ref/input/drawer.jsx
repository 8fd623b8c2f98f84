import React from "react";

export default class Drawer extends React.Component {
  state = { open: false };

  toggle = () => this.setState({ open: !this.state.open });

  render() {
    return <aside hidden={!this.state.open} onClick={this.toggle} />;
  }
}
