import React from "react";

export class Note extends React.Component {
  constructor(props) {
    super(props);
    const { text } = props;
    this.state = { draft: text };
  }

  render() {
    return <textarea value={this.state.draft} onChange={(event) => this.setState({ draft: event.target.value })} />;
  }
}

export class Tally extends React.Component {
  constructor(props) {
    super(props);
    const open = props.tasks.filter((task) => task.owner === props.owner);
    this.state = { left: open.length };
  }

  render() {
    const open = this.state.left > 0;
    return <button onClick={() => this.props.onDone({ left: this.state.left })}>{String(open)}</button>;
  }
}
