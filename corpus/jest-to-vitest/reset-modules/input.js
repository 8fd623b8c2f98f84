import { join } from 'path';

beforeEach(() => {
  jest.resetModules();
});

test('reads the port', () => {
  jest.doMock('./env', () => ({ __esModule: true, port: 1 }));
  const { port } = require('./server');
  expect(port).toBe(1);
  jest.dontMock('./env');
});
