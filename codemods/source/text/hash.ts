import { hash } from "node:crypto";

/** A short, stable name for some content. It tells versions apart; it is not meant to resist forgery. */
export function hashOf(content: string | Buffer): string {
  return hash("sha1", content).slice(0, 16);
}
