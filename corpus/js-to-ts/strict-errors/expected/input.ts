// TODO(js-to-ts): Map gives `Map<any, any>`
const seen = new Map();

// @ts-expect-error TODO(js-to-ts): TS7006 Parameter 'thing' implicitly has an 'any' type
export function describe(thing) {
  return seen.get(thing) ?? thing.label;
}
