// What the learner hands to the generator.
import type { RecipeFiles } from "../../codemods/recipe/recipe.ts";

export interface Lesson {
  /** rules.yml, imports.yml, cleanup.yml and leftovers.yml: each only where it has something in it. */
  files: RecipeFiles;
  /** The `steps` of recipe.yaml. Empty where the examples gave leftovers alone. */
  steps: ({ rules: string } | { imports: string })[];
  learned: Learned[];
  unexplained: Unexplained[];
  contradictions: Contradiction[];
}

/** A rule or an import map entry, in short. */
export interface Learned {
  id: string;
  before: string;
  /** Empty for a deletion. */
  after: string;
  /** How many of the examples' sites it explains. */
  sites: number;
}

/** A line of an example, counted in its text before the edit. */
export interface Place {
  path: string;
  line: number;
}

/** An edit that no rule makes. */
export interface Unexplained extends Place {
  reason: string;
}

/** Code of one form that the examples treat in different ways, with nothing to tell the sites apart. */
export interface Contradiction {
  before: string;
  /** Each with what the example did there: `becomes f(x)`, or `is left as it is`. */
  places: (Place & { outcome: string })[];
}
