const user = {};

export const letter = `Dear
  ${user.name}, welcome.`;

// eslint-disable-next-line no-undef
export const age = user.age;
