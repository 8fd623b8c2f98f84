if (globalThis.legacy) {
  module.exports = 1;
} else {
  module.exports = 2;
}
