const createReactClass = require("create-react-class");

module.exports = createReactClass({
  render() {
    return null;
  },
});
