/** A regular expression for just this text, in JavaScript and in ast-grep alike. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
