'use strict';

const LIMIT = 10;

/**
 * Keeps a value within the limit.
 * @param {number} value
 * @returns {number}
 */
function clamp(value) {
  return Math.min(value, LIMIT);
}

module.exports = { clamp, limit: LIMIT };
