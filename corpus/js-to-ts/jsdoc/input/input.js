/**
 * A line of an order.
 * @typedef {Object} Item
 * @property {string} name
 * @property {number} [price] In cents.
 */

/**
 * @callback Filter
 * @param {Item} item
 * @returns {boolean}
 */

/** @type {Object.<string, Item>} */
export const byName = {};

/**
 * @param {Array.<Item>} items - What was ordered.
 * @param {Object} options
 * @param {?Filter} options.only
 * @param {String=} options.unit
 * @param {function(number): string} [format]
 * @returns {string} The sum.
 */
export async function total(items, { only, unit }, format) {
  const sum = items.filter(only ?? (() => true)).reduce((all, item) => all + /** @type {number} */ (item.price), 0);
  return format ? format(sum) : sum + (unit ?? "");
}

/**
 * @template T
 * @param {...T} values
 * @returns {T[]}
 */
export const list = (...values) => values;

/**
 * @param {*} value
 * @return {boolean}
 */
export const isText = value => typeof value === "string";
