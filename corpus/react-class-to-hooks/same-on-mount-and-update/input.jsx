import React from "react";

export class Title extends React.Component {
  componentDidMount() {
    document.title = this.props.text;
  }

  componentDidUpdate() {
    document.title = this.props.text;
  }

  render() {
    return null;
  }
}
