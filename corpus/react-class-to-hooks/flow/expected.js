// @flow
import * as React from "react";

type Props = {| name: ?string |};

export default function Input({ name }: Props) {
  return <i>{name}</i>;
}
