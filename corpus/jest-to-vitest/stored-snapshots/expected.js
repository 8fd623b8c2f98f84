import { describe, expect, it } from 'vitest';

describe('menu', () => {
  it('renders', () => {
    expect(menu()).toMatchSnapshot();
  });
});
