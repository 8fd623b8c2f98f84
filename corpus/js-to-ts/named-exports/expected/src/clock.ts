// In milliseconds.
export const tick = 1000;

export async function now() {
  return Date.now();
}
