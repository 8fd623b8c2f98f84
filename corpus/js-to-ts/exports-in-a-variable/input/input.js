/** @typedef {{
 *   name: string
 *   size: number
 * }} Shelf */

const shelves = module.exports = {
  /** @param {Shelf} shelf */
  label: (shelf) => shelf.name,
};

shelves.label({ name: "top", size: 1 });
