const Panel = require("./panel");

module.exports = class WidePanel extends Panel {};
