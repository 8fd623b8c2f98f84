// TODO(js-to-ts): TS7006 Parameter 'thing' implicitly has an 'any' type
export const label = (thing) => thing.label;
