// A step does the same thing everywhere, and its corpus proves it. A draft is a one-off, so it must pass more.
import type { Finding } from "../../engines/engine.ts";
import { importMapCheck, importMapOf } from "../../engines/import-map/leftovers.ts";
import type { Recipe } from "../../recipe/recipe.ts";
import type { Range } from "../../source/text/edits.ts";
import { keepsScopes, matchesNothingNew, type Check } from "../check.ts";
import { addsNoChatter, keepsComments } from "./comments.ts";
import { addsNoEscapes } from "./escapes.ts";
import { deletesLittle, keepsExports } from "./losses.ts";
import { bindsItsNames } from "./names.ts";
import { staysNear } from "./nearness.ts";
import { importsWhatExists } from "./packages.ts";

export interface DraftContext {
  recipe: Recipe;
  /** Where the old form is, in the text before. */
  sites: readonly Range[];
  /** Where it still is, in the text after. */
  left: Finding[];
  /** The modules that the migration is known to import, whether or not they are installed yet. */
  expectedModules: ReadonlySet<string>;
}

/** By name. They all count on a text that `parses`. */
export function draftChecks({ recipe, sites, left, expectedModules }: DraftContext): Record<string, Check> {
  return {
    leftovers: () => left.map((site) => ({ ...site, reason: `the old form is still here: ${site.reason}` })),
    scope: staysNear(sites),
    comments: (before, after) => [...keepsComments(sites)(before, after), ...addsNoChatter(before, after)],
    variables: keepsScopes,
    escapes: addsNoEscapes,
    exports: keepsExports,
    deletions: deletesLittle(sites),
    imports: (before, after) => [
      ...importsWhatExists(expectedModules, recipe.packages)(before, after),
      ...bindsItsNames(before, after),
      ...importMapCheck(importMapOf(recipe))(before, after),
    ],
    ...(recipe.checks.length > 0 && { recipe: matchesNothingNew(recipe.checks) }),
  };
}
