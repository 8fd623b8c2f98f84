// What the author of a transform sees. It holds types alone, so a confined transform may `import type` from it.
import type { API, ASTNode, ASTPath, FileInfo } from "jscodeshift";
import type { Export } from "../../source/language.ts";

/** Returns the file's new text, or nothing to leave it as it is. */
export type Transform<Options = Record<string, unknown>> = (
  file: FileInfo,
  api: TransformApi,
  options: Options,
) => string | null | undefined | Promise<string | null | undefined>;

/** A node of `j(file.source)`, or its path. For a path to a new node, the nearest old node around it stands in. */
export type Place = ASTNode | ASTPath;

/** jscodeshift's own API, and three questions that only a tool which knows the project can answer. */
export interface TransformApi extends API {
  /** What a name, or a path of names such as `http.get`, stood for in the file as it was given. */
  originOf: (name: Place) => NameOrigin | undefined;
  /** The code by which an export is reached at a place, such as `send` or `kit.send`. An import is added if needed. */
  nameFor: (place: Place, wanted: WantedExport) => string;
  /** Reports a site that the transform saw and could not migrate. */
  markResidual: (site: Place, reason: string, options?: ResidualOptions) => void;
}

export type NameOrigin = ({ kind: "import" } & Export) | { kind: "local" } | { kind: "global" };

export interface WantedExport extends Export {
  /** The name to import it by, if that is free. By default the export's own, or one made from the module's. */
  local?: string;
  typeOnly?: boolean;
}

export interface ResidualOptions {
  /** Advice for whoever finishes the site. */
  hint?: string;
  /** The file would not work if it were partly migrated, so all of it is left as it was. */
  blocking?: boolean;
}
