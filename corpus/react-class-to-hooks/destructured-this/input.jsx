import React, { Component } from "react";

export class Tally extends Component {
  state = { count: 0 };

  add = () => {
    const { props, state } = this;
    this.setState({ count: state.count + props.step });
  };

  render() {
    const { props } = this;
    const {
      add,
      state: { count },
    } = this;
    return <button onClick={add}>{`${props.label} ${count}`}</button>;
  }
}
