export default { loud: false };
