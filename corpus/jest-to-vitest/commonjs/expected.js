'use strict';

import { expect, test, vi } from 'vitest';
const { total } = require('./cart');

test('logs', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  total([]);
  expect(log).toHaveBeenCalled();
});
