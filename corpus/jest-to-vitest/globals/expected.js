/**
 * @vitest-environment jsdom
 */
import { afterEach, beforeEach, describe, expect, it, test, vi } from 'vitest';
import '@testing-library/jest-dom/vitest';
import { total } from './cart';

vi.setConfig({ testTimeout: 10000, hookTimeout: 10000 });

describe('total', () => {
  const onChange = vi.fn();
  beforeEach(() => {
    onChange.mockClear();
  });
  afterEach(() => cleanUp());

  it('adds', () => {
    expect(total([1, 2], onChange)).toBe(3);
  });
  it.skip('rounds', () => expect.fail('not yet'));
  test.fails('converts', () => {
    expect(total(['1'])).toBe(1);
  });
});
