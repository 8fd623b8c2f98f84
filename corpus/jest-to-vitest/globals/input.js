/**
 * @jest-environment jsdom
 */
import '@testing-library/jest-dom';
import { total } from './cart';

jest.setTimeout(10000);

describe('total', () => {
  const onChange = jest.fn();
  beforeEach(() => onChange.mockClear());
  afterEach(() => cleanUp());

  it('adds', () => {
    expect(total([1, 2], onChange)).toBe(3);
  });
  xit('rounds', () => fail('not yet'));
  test.failing('converts', () => {
    expect(total(['1'])).toBe(1);
  });
});
