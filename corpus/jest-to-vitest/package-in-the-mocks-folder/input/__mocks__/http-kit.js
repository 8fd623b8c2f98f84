export default { get: async () => ({ data: 1 }) };
