console.log("starting");
const mode = require("./mode");

console.log(mode());
