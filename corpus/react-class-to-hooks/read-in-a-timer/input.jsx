import React from "react";

export class Clock extends React.Component {
  state = { seconds: 0 };

  componentDidMount() {
    setInterval(this.tick, 1000);
  }

  tick = () => this.setState({ seconds: this.state.seconds + 1 });

  render() {
    return <time>{this.state.seconds}</time>;
  }
}
