import "./mode";
console.log("starting");
import mode = require("./mode");

console.log(mode());
