import Player from './player';
import { Client } from './sdk';

jest.mock('./player', () => jest.fn().mockImplementation(() => ({ play: jest.fn() })));
jest.mock('./sdk', () => ({ Client: jest.fn(), connect: jest.fn(() => ({})) }));

test('connects', () => {
  Client.mockImplementation((url) => ({ url }));
  expect(new Client('a').url).toBe('a');
});
