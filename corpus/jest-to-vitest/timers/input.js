beforeEach(() => jest.useFakeTimers('modern'));

test('ticks', async () => {
  jest.useFakeTimers({ now: 5, advanceTimers: true });
  jest.useFakeTimers().setSystemTime(0);
  await jest.advanceTimersByTimeAsync(10);
  expect(jest.now()).toBe(10);
});
