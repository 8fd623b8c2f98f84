function counter() {
  return module.exports.start;
}

module.exports = counter;
module.exports.start = 1;
