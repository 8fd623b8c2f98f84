import React from "react";

export class Room extends React.Component {
  componentDidMount() {
    const { props } = this;
    props.chat.join(props.id);
  }

  componentDidUpdate({ id }) {
    if (id === this.props.id) return;
    this.props.chat.leave(id);
    this.props.chat.join(this.props.id);
  }

  componentWillUnmount() {
    this.props.chat.leave(this.props.id);
  }

  render() {
    return <h1>{this.props.id}</h1>;
  }
}
