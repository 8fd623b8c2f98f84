const names = require("./names");

exports.greet = () => `Hello, ${names.first()}`;
