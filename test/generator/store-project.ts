// A project that is moving from old-store's `load(key, limit)` to new-store's `read(key, { limit })`.
import { lines, makeProject } from "../support/project.ts";

export const oldFile = (...body) => lines('import { load } from "old-store";', "", ...body);
export const newFile = (...body) => lines('import { read } from "new-store";', "", ...body);

export const BY_HAND = {
  "src/users.ts": newFile('export const users = () => read("people", { limit: 3 });'),
  "src/cart.ts": newFile("export function cart(id) {", "  return read(keyOf(id), { limit: sizes.page });", "}"),
};

/** Two files are migrated by hand, and not committed. */
export function storeProject(more = {}, byHand = {}) {
  const project = makeProject({
    "src/users.ts": oldFile('export const users = () => load("people", 3);'),
    "src/cart.ts": oldFile("export function cart(id) {", "  return load(keyOf(id), sizes.page);", "}"),
    "src/orders.ts": oldFile("show(load(day, 10));"),
    "src/lazy.ts": oldFile("export const all = keys.map(load);"),
    "src/plain.ts": "export const plain = 1;\n",
    ...more,
  });
  project.write({ ...BY_HAND, ...byHand });
  return project;
}

export const RECIPE = ".likewise/recipes/store";
