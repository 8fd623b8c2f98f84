import React from "react";

const format = (value) => `#${value}`;

export class Stepper extends React.Component {
  state = { value: this.props.value };

  setValue = (value) => {
    if (value !== this.state.value) this.setState({ value });
  };

  format() {
    const { value } = this.state;
    return format(value);
  }

  render() {
    return <button onClick={() => this.setValue(this.state.value + 1)}>{this.format()}</button>;
  }
}
