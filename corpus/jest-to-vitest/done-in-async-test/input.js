test('loads', async (done) => {
  expect(await load()).toBe(1);
  done();
});
