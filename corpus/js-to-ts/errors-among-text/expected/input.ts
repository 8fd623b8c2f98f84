const user = {};

export const letter = `Dear
  ${/* @ts-expect-error TODO(js-to-ts): TS2339 Property 'name' does not exist on type '{}' */
user.name}, welcome.`;

// @ts-expect-error TODO(js-to-ts): TS2339 Property 'age' does not exist on type '{}'
// eslint-disable-next-line no-undef
export const age = user.age;
