import type { Transform } from "likewise-codemod";
import { mockRequires } from "./commonjs.ts";
import { makeConstructible } from "./constructors.ts";
import { promisifyDone } from "./done.ts";
import { compareErrorsByMessage } from "./errors.ts";
import { addDefaultExports } from "./factories.ts";
import { importGlobals, renameJest } from "./globals.ts";
import { hoistVariables } from "./hoisting.ts";
import { dropHookResults } from "./hooks.ts";
import { awaitModules } from "./loading.ts";
import { copySpiedModules, fillEmptyImplementations, keepResettable } from "./mocks.ts";
import { reportDifferences } from "./residual.ts";
import { readSuite } from "./suite.ts";
import { convertTypes } from "./types.ts";

const transform: Transform = (file, api) => {
  const suite = readSuite(file, api);
  if (!suite) return undefined;

  reportDifferences(suite);
  fillEmptyImplementations(suite);
  keepResettable(suite);
  copySpiedModules(suite);
  makeConstructible(suite);
  mockRequires(suite);
  hoistVariables(suite);
  addDefaultExports(suite);
  awaitModules(suite);
  promisifyDone(suite);
  dropHookResults(suite);
  compareErrorsByMessage(suite);
  convertTypes(suite);
  renameJest(suite);
  importGlobals(suite);
  return suite.root.toSource().replace(/@jest-environment(?=(?:-options)?\s)/g, "@vitest-environment");
};
export default transform;
