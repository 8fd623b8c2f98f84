// @ts-expect-error TODO(js-to-ts): TS7006 Parameter 'text' implicitly has an 'any' type
export function shout(text: string) {
  return text.toUpperCase();
}
