import { beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => {
  vi.useFakeTimers();
});

test('ticks', async () => {
  vi.useFakeTimers({ now: 5, shouldAdvanceTime: true });
  vi.useFakeTimers().setSystemTime(0);
  await vi.advanceTimersByTimeAsync(10);
  expect(Date.now()).toBe(10);
});
