import React from "react";
import { openDialog } from "./dialogs";

export class Remove extends React.Component {
  ask = () => openDialog(<button onClick={() => this.props.remove(this.props.id)}>Yes</button>);

  render() {
    return <button onClick={this.ask}>Remove</button>;
  }
}
