// What the author of a ts-morph step sees.
import type { Node, Project, SourceFile } from "ts-morph";
import type { Range } from "../../source/text/edits.ts";
import type { ResidualOptions } from "../jscodeshift/api.ts";

/** Edits the project. There is no need to save it: whatever it holds at the end is the step's result. */
export type TsMorphTransform<Options = Record<string, unknown>> = (
  api: TsMorphApi,
  options: Options,
) => void | Promise<void>;

export interface TsMorphApi {
  /** All the project's code, as the steps before have left it, with the options of its tsconfig. */
  project: Project;
  /** The files that this run is to migrate. */
  files: SourceFile[];
  /** Absolute, with `/`. */
  root: string;
  /**
   * Renames files as `likewise move` does, with every reference in code and manifests, in one pass. A new path is
   * absolute or from the root. Returns the files to use from then on, in the same order.
   */
  renameFiles: (paths: ReadonlyMap<SourceFile, string>) => SourceFile[];
  /**
   * Reports a site that the step saw and could not migrate: a node, or a range such as a diagnostic's. `together` says
   * that its file only works together with others that the step has held back too.
   */
  markResidual: (
    site: Node | ({ file: SourceFile } & Range),
    reason: string,
    options?: ResidualOptions & { together?: boolean },
  ) => void;
}
