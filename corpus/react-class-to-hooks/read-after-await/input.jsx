import React from "react";

export class Save extends React.Component {
  save = async () => {
    await this.props.save();
    this.props.onSaved();
  };

  render() {
    return <button onClick={this.save}>Save</button>;
  }
}
