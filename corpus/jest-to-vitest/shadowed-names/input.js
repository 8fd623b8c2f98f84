export function configure(jest, test) {
  test('a', () => jest.fn());
  return { jest: options.jest };
}
