module.exports = ({ path, source }, { jscodeshift }) => {
  const j = jscodeshift.withParser(path.endsWith(".tsx") ? "tsx" : path.endsWith("ts") ? "ts" : "babylon");
  j(source).find(j.CallExpression);
};
