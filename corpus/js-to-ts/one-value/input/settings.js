module.exports = { loud: false };
