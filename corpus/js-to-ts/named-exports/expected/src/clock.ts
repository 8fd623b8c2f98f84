// In milliseconds.
export const tick = 1000;
export const drift = 5; // At most.

export async function now() {
  return Date.now();
}
