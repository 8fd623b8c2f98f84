module.exports = {
  // In milliseconds.
  tick: 1000,
  drift: 5, // At most.

  async now() {
    return Date.now();
  },
};
