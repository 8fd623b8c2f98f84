module.exports = {
  // In milliseconds.
  tick: 1000,
  async now() {
    return Date.now();
  },
};
