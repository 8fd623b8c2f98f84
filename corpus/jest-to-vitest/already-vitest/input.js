import { expect, test } from 'vitest';

test('skips', (context) => {
  expect(context).toMatchSnapshot();
});
