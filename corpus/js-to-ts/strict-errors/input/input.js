const seen = new Map();

export function describe(thing) {
  return seen.get(thing) ?? thing.label;
}
