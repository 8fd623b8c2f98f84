module.exports = () => "test";
