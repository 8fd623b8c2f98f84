import { Component } from "./entities";

export class Health extends Component {
  render() {
    return this.props.points;
  }
}
