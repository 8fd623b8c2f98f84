'use strict';

const { total } = require('./cart');

test('logs', () => {
  const log = jest.spyOn(console, 'log').mockImplementation();
  total([]);
  expect(log).toHaveBeenCalled();
});
