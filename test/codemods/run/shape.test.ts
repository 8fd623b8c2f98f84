import { expect, test } from "vitest";
import { shapeOf } from "../../../codemods/run/sites/shape.ts";

/** The site is what stands between the bars. */
const shapeIn = (marked) =>
  shapeOf(
    { path: "a.ts", text: marked.replaceAll("|", "") },
    { start: marked.indexOf("|"), end: marked.lastIndexOf("|") - 1 },
  );

test.each([
  ["|load(url, 3)|", "_(_, 0)"],
  ["|load(\n  this.base.url, // why\n  10,\n)|", "_(_, 0)"],
  ["await |load|('a', ...rest).then(go)", '_("", ..._)'],
  ["|client.http.send({ a: [1] }, `x`)|", "_.send({…}, ``)"],
  ["urls.map(|load|)", "(_)"],
  ["[a, |kit|.get]", "_._"],
  ["a = |kit|\n  ?.get", "_._"],
  ["({ |load|: 1 })", "_: _"],
  ["({ a, |load|: 1 })", "_: _"],
  ["a ? |load|: b", "?_:"],
  ['|import { load } from "kit";|', 'import {_} from ""'],
])("%s", (code, shape) => {
  expect(shapeIn(code)).toBe(shape);
});
