import React from "react";

const defaultProps = { kind: "plain" };

export class Button extends React.Component {
  render() {
    const { kind, ...props } = this.props;
    return <button className={kind} {...props} />;
  }
}

Button.defaultProps = defaultProps;
