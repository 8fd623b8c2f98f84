test('offline', async () => {
  jest.mock('./network');
  expect(await import('./network')).toBeDefined();
});
