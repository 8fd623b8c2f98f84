const React = require("react");

class Panel extends React.Component {
  render() {
    return <section>{this.props.children}</section>;
  }
}

module.exports = Panel;
