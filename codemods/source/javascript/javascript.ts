import type { Language } from "../language.ts";
import { sharable } from "../shared-parses.ts";
import { newScopeFaults } from "./bindings/faults.ts";
import { settle } from "./editing/settle.ts";
import { javascriptFit } from "./fit/fit.ts";
import { lacksModule } from "./modules/availability.ts";
import { moduleOfFile } from "./modules/identity.ts";
import { FOLDING_KINDS } from "./parsing/fold.ts";
import { nestingProblem } from "./parsing/nesting.ts";
import { codeOf } from "./parsing/scripts.ts";
import { parseProgram } from "./program.ts";

/** JavaScript, TypeScript, JSX, Flow, and the scripts of Vue and Svelte components. */
export const javascript: Language = {
  name: "javascript",
  extensions: [".js", ".jsx", ".mjs", ".cjs", ".ts", ".tsx", ".mts", ".cts", ".vue", ".svelte"],
  fit: javascriptFit,
  foldingKinds: FOLDING_KINDS,
  limitProblem: (source) => nestingProblem(codeOf(source).code),
  parse: sharable((source, root) => parseProgram(source, root, javascript)),
  moduleAt: (_, path) => moduleOfFile(path),
  lacksModule,
  newScopeFaults,
  settle,
};
