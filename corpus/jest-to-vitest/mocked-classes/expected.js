import { expect, test, vi } from 'vitest';
import Player from './player';
import { Client } from './sdk';

vi.mock('./player', () => ({
  default: vi.fn().mockImplementation(function () {
    return { play: vi.fn() };
  })
}));
vi.mock('./sdk', () => ({ Client: vi.fn(), connect: vi.fn(() => ({})) }));

test('connects', () => {
  Client.mockImplementation(function (url) {
    return { url };
  });
  expect(new Client('a').url).toBe('a');
});
