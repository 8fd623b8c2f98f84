import React from "react";
import { Keys } from "./keys";

export class Typing extends React.Component {
  state = { count: 0 };

  render() {
    return <Keys onKey={() => this.setState({ count: this.state.count + 1 })} />;
  }
}
