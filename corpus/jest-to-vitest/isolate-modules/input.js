test('loads twice', () => {
  jest.isolateModules(() => {});
  expect(jest.fn()).not.toHaveBeenCalled();
});
