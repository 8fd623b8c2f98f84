import type { ASTPath } from "jscodeshift";
import { calledName, fieldOf, parentOf } from "../tree.ts";

/** Functions that call their callback before they return, of arrays and of lodash and its kin. */
const CALLS_AT_ONCE = new Set(
  `map flatMap filter forEach each reduce reduceRight find findIndex findLast findLastIndex some every sort toSorted
   from replace replaceAll reject sortBy orderBy groupBy keyBy mapValues pickBy omitBy uniqBy sumBy times setState
   Promise`.split(/\s+/),
);

export function isCalledAtOnce(value: ASTPath): boolean {
  return fieldOf(value) === "arguments" && CALLS_AT_ONCE.has(calledName(parentOf(value)));
}
