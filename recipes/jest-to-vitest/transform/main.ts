import type { Transform } from "likewise-codemod";
import { makeConstructible } from "./constructors.ts";
import { promisifyDone } from "./done.ts";
import { addDefaultExports } from "./factories.ts";
import { importGlobals, renameJest } from "./globals.ts";
import { hoistVariables } from "./hoisting.ts";
import { dropHookResults } from "./hooks.ts";
import { awaitModules } from "./loading.ts";
import { fillEmptyImplementations } from "./mocks.ts";
import { reportDifferences } from "./residual.ts";
import { readSuite } from "./suite.ts";
import { convertTypes } from "./types.ts";

const transform: Transform = (file, api) => {
  const suite = readSuite(file, api);
  if (!suite) return undefined;

  reportDifferences(suite);
  fillEmptyImplementations(suite);
  makeConstructible(suite);
  hoistVariables(suite);
  addDefaultExports(suite);
  awaitModules(suite);
  promisifyDone(suite);
  dropHookResults(suite);
  convertTypes(suite);
  renameJest(suite);
  importGlobals(suite);
  return suite.root.toSource().replace(/@jest-environment(?=(?:-options)?\s)/g, "@vitest-environment");
};
export default transform;
