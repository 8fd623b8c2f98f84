// @flow
import * as React from "react";

type Props = {| name: ?string |};

export default class extends React.Component<Props> {
  render(): React.Node {
    return <i>{this.props.name}</i>;
  }
}
