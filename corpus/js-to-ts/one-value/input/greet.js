module.exports = function greet(name, mark) {
  return `Hello ${name}${mark ?? '.'}`;
};
