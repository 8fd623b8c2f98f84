import { Component } from "react";

export class Clock extends Component {
  state = { seconds: 0 };

  componentDidMount() {
    this.timer = setInterval(this.tick, this.props.interval);
  }

  componentWillUnmount() {
    clearInterval(this.timer);
  }

  tick = () => this.setState(({ seconds }) => ({ seconds: seconds + 1 }));

  render() {
    return <time>{this.state.seconds}</time>;
  }
}
