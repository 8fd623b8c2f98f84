import React from "react";

const defaultProps = { kind: "plain" };

export function Button(givenProps) {
  const allProps = {
    ...givenProps,
    kind: givenProps.kind === undefined ? defaultProps.kind : givenProps.kind
  };
  const { kind, ...props } = allProps;
  return <button className={kind} {...props} />;
}
