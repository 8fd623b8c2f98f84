import React from "react";

const Row = React.memo(({ onPick }) => <button onClick={onPick}>Pick</button>);

export class Picker extends React.Component {
  state = { keys: 0 };

  onKey = () => this.setState((state) => ({ keys: state.keys + 1 }));

  listen = () => document.addEventListener("keydown", this.onKey);

  stop = () => document.removeEventListener("keydown", this.onKey);

  pick = () => this.props.onPick(this.state.keys);

  render() {
    return (
      <div onFocus={this.listen} onBlur={this.stop}>
        <Row onPick={this.pick} />
      </div>
    );
  }
}
