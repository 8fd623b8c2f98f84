import React from "react";

const delayed = (work) => () => void Promise.resolve().then(work);

export class Editor extends React.Component {
  actions = [{ label: "Clear", run: () => this.setState({ text: "" }) }];

  constructor(props) {
    super(props);
    this.state = { text: this.firstText() };
    this.save = delayed(this.save.bind(this));
  }

  firstText() {
    return this.props.initial.trim();
  }

  save() {
    this.props.onSave(this.state.text);
  }

  change = (event) => {
    this.setState({ text: event.target.value });
    this.save();
  };

  render() {
    return (
      <div>
        <input value={this.state.text} onChange={this.change} />
        {this.actions.map(({ label, run }) => (
          <button key={label} onClick={run}>
            {label}
          </button>
        ))}
      </div>
    );
  }
}
