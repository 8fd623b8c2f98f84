import React from "react";

export class Name extends React.Component {
  state = { name: this.props.user.name };

  render() {
    return <b>{this.state.name}</b>;
  }
}

export class Switch extends React.Component {
  flip = () => this.setState(({ on }) => ({ on: !on }));
  state = { on: false, flip: this.flip };

  render() {
    return <input type="checkbox" checked={this.state.on} onChange={this.state.flip} />;
  }
}
