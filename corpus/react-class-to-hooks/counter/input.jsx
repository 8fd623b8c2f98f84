import React, { Component } from "react";

/** Counts clicks. */
export default class Counter extends Component {
  static defaultProps = { step: 1 };

  state = { count: 0 };

  // One step up.
  increment = () => {
    this.setState((state) => ({ count: state.count + this.props.step }));
  };

  render() {
    const { label } = this.props;
    const { count } = this.state;
    return (
      <button onClick={this.increment}>
        {label}: {count}
      </button>
    );
  }
}
