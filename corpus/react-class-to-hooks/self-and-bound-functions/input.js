const React = require("react");

class Rows extends React.Component {
  constructor(props) {
    super(props);
    this.state = { rows: [] };
  }

  componentDidMount() {
    var self = this;
    this.props.load().then(function (rows) {
      self.setState({ rows: rows }, function () {
        self.props.onLoad(self.state.rows.length);
      });
    });
  }

  render() {
    return this.state.rows.map(
      function (row) {
        return React.createElement("p", { key: row }, this.props.prefix + row);
      }.bind(this),
    );
  }
}

module.exports = Rows;
