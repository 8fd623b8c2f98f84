// `/\./g` to `"."` is no chance, so one site shows what becomes of other expressions that match one text only.
import { derive, type Derivation } from "../derive.ts";
import type { Reading } from "../readings.ts";
import { leavesOf, withDerived } from "../term.ts";

const UNESCAPED: Derivation = { strip: ["", ""], add: ["", ""], unescapes: true };

export function withAnyPlainExpression(reading: Reading): Reading[] {
  const from = leavesOf(reading.pattern).find(({ kind }) => kind === "regex");
  const text = from && derive(from.word!, UNESCAPED);
  const to = leavesOf(...reading.fix).find(({ kind, word }) => kind === "string" && word === text);
  return from && to ? [{ ...reading, ...withDerived(reading, from, to, UNESCAPED) }] : [];
}
