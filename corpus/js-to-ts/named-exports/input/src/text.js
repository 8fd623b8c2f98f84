exports.shout = function (text) {
  return exports.trim(text).toUpperCase();
};

/** @param {string} text */
exports.trim = (text) => text.trim();

exports.delete = () => '';
