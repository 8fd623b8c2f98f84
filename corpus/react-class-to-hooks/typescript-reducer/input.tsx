import { Component } from "react";

type State = { low: number; high: number };

export class Range extends Component<{}, State> {
  state = { low: 0, high: 1 };

  widen = () => this.setState(({ low, high }) => ({ low: low - 1, high: high + 1 }));

  render() {
    return <button onClick={this.widen}>{this.state.high - this.state.low}</button>;
  }
}
