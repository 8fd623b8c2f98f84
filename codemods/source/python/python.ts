import type { Language } from "../language.ts";
import { sharable } from "../shared-parses.ts";
import { lacksModule } from "./availability.ts";
import { settle } from "./editing/settle.ts";
import { pythonFit } from "./fit/fit.ts";
import { namedModule } from "./modules.ts";
import { parseProgram } from "./program.ts";
import { nestingProblem } from "./syntax.ts";

export const python: Language = {
  name: "python",
  extensions: [".py"],
  foldingKinds: [],
  limitProblem: ({ text }) => nestingProblem(text),
  parse: sharable((source, root) => parseProgram(source, root, python)),
  moduleAt: (root, path) => namedModule(root, `./${path}`),
  lacksModule,
  fit: pythonFit,
  settle,
};
