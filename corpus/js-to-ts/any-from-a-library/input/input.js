/** @param {string} text */
export function read(text) {
  const loose = JSON.parse(text);
  /** @type {number[]} */
  const typed = JSON.parse(text);
  return Promise.resolve([loose.size, typed]).catch((error) => error.message);
}
