import React from "react";

interface Props {
  store: { value: number; watch(listener: () => void): () => void };
  onShown?: (times: number) => void;
}

export class Gauge extends React.Component<Props, { times: number }> {
  state = { times: 0 };
  private stop?: () => void;

  componentDidMount() {
    this.stop = this.props.store.watch(() => this.forceUpdate());
    this.setState({ times: 1 }, () => this.props.onShown?.(this.state.times));
  }

  componentWillUnmount() {
    this.stop?.();
  }

  render() {
    return <output>{this.props.store.value}</output>;
  }
}
