import PropTypes from "prop-types";
import { createContext, PureComponent } from "react";

export const Theme = createContext("light");

export default class Badge extends PureComponent {
  static contextType = Theme;
  static propTypes = { tags: PropTypes.array };

  render() {
    return <b className={this.context}>{this.props.tags.join(", ")}</b>;
  }
}

Badge.defaultProps = { tags: [] };
