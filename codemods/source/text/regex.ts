/** A regular expression for just this text, in JavaScript and in ast-grep alike. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** An expression for any one of these texts. */
export function oneOf(texts: string[]): string {
  return texts.length > 1 ? `(${texts.map(escapeRegex).join("|")})` : escapeRegex(texts[0]!);
}
