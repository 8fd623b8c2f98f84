import { beforeEach, expect, test, vi } from 'vitest';
import { join } from 'path';

beforeEach(() => {
  vi.resetModules();
});

test('reads the port', async () => {
  vi.doMock('./env', () => ({ __esModule: true, port: 1 }));
  const { port } = await import('./server');
  expect(port).toBe(1);
  vi.doUnmock('./env');
});
