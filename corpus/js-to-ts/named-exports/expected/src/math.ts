const LIMIT = 10;

/**
 * Keeps a value within the limit.
 */
function clamp(value: number): number {
  return Math.min(value, LIMIT);
}

export { clamp, LIMIT as limit };
