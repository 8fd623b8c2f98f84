import { posix } from "node:path";
import * as z from "zod";
import { type Move, parseAddress } from "./move.ts";

const FORMS = "Write { move: FROM, to: TO }, { rename: FILE#NAME, to: NEW } or { remove: FILE#NAME }.";

const text = z.string().min(1).optional();

/** One entry of a recipe's `moves` list, which is spelled like the command. Paths are from the project's root. */
export const moveSchema = z
  .strictObject({ move: text, rename: text, remove: text, to: text })
  .transform((entry, context): Move => {
    const move = moveOf(entry);
    if (move) return move;
    context.addIssue({ code: "custom", message: FORMS });
    return z.NEVER;
  });

function moveOf(entry: Partial<Record<"move" | "rename" | "remove" | "to", string>>): Move | undefined {
  const [subject, ...others] = [entry.move, entry.rename, entry.remove].filter((given) => given !== undefined);
  if (subject === undefined || others.length > 0) return undefined;
  const { name, path: spelled } = parseAddress(subject);
  const path = tidy(spelled);
  if (entry.to === undefined) return entry.remove && name ? { kind: "remove", path, name } : undefined;
  if (entry.rename) return name ? { kind: "rename", path, name, to: entry.to } : undefined;
  if (entry.remove) return undefined;
  const to = tidy(entry.to);
  return name ? { kind: "declaration", from: path, name, to } : { kind: "path", from: path, to };
}

function tidy(path: string): string {
  return posix.normalize(path).replace(/(?<=.)\/$/, "");
}
