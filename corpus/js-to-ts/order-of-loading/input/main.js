const unused = require("./mode");
console.log("starting");
const mode = require("./mode");

console.log(mode());
