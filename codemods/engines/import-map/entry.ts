import type { Language } from "../../source/language.ts";

/**
 * One line of an import map: what is imported from `from` is to come from `to`.
 * `$NAME` (any capitals) is a wildcard for a path segment or an export's name, and `$$$PATH` for several segments.
 * `$BUILTIN` matches only the modules that are built into Node.
 */
export interface ImportMapEntry {
  /** A package as it is imported, or a project's file as `./src/http`. */
  from: string;
  /** The new module; `null` if nothing replaces it. Without it the module stays, and only `names` change. */
  to?: string | null;
  /**
   * Old export to new export: a name, `default` or `*`; `null` if nothing replaces it.
   * Without `names` the whole module has moved, and every mention of it follows. With them, only those exports do.
   */
  names?: Record<string, string | null>;
  /** Where a name changes, import it under the old local name rather than rename its uses. */
  keepLocalNames?: boolean;
  /** With `to: null`: the import goes and its uses stay, since what it gave is now a global. */
  global?: boolean;
  /** Respells the project's files that `from` matches with this extension, or with none. */
  extension?: "" | ".js" | ".ts";
  /** With `to: null`: the import goes where no code names it, and is fine where some does. */
  unused?: boolean;
  /** How the `names` are to be reached: through a namespace import of this name or, with `null`, each by its own. */
  namespace?: string | null;
  /** In place of `to`: what TypeScript uses only as a type is imported as one. `inline` is `{ type A }`. */
  typeOnly?: boolean | "inline";
  /** In place of `to`: spells by a relative path what an alias reaches; always, or only within its own package. */
  relative?: "always" | "in-package";
  /** Relative imports stay as they are if they climb no more than this many folders; with `true`, all do. */
  keepRelative?: number | true;
  /** Globs, as in recipe.yaml, of the files that this entry passes over. */
  ignores?: string[];
  /** The map's language, if it names one. Many packages have a namesake in the other. */
  language?: Language["name"];
  /** The reason given for a site that is left. */
  message?: string;
  /** Advice for whoever finishes such a site. */
  note?: string;
}
