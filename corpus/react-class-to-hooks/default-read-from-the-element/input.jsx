import React from "react";

export class Step extends React.Component {
  static defaultProps = { minutes: 5 };

  render() {
    return <li>{this.props.minutes}</li>;
  }
}

export const minutesOf = (steps) => React.Children.map(steps, (child) => child.props.minutes);
