import React from "react";

export class Form extends React.Component {
  state = { name: "", sent: [] };

  change = ({ target }) => this.setState({ [target.name]: target.value });

  send = () => {
    this.state.sent.push(this.state.name);
    this.setState({ sent: this.state.sent });
  };

  clear = () => this.setState((state, props) => ({ name: props.blank, sent: state.sent.slice(1) }));

  render() {
    return (
      <div>
        <input name="name" value={this.state.name} onChange={this.change} />
        <button onClick={this.send}>Send</button>
        <button onClick={this.clear}>Clear</button>
        <output>{this.state.sent.join()}</output>
      </div>
    );
  }
}
