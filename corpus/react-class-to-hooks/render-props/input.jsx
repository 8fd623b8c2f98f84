import React from "react";

export class Toggle extends React.Component {
  static defaultProps = { onToggle() {} };
  state = { on: false };

  toggle = () => this.setState({ on: !this.state.on }, () => this.props.onToggle(this.state.on));

  render() {
    const { children, render = children } = this.props;
    return render({ on: this.state.on, toggle: this.toggle });
  }
}
