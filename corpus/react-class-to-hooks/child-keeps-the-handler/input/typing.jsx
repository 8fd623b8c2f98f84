import React from "react";
import { Keys } from "./keys";

export class Typing extends React.Component {
  state = { count: 0 };

  count = () => this.setState({ count: this.state.count + 1 });

  render() {
    return <Keys onKey={this.count} />;
  }
}
