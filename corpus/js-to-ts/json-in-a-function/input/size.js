exports.size = () => require("./limits").size;
