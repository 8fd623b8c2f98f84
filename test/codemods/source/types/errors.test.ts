import { expect, test } from "vitest";
import { addedErrors } from "../../../../codemods/source/types/errors.ts";

/** Each line is its code, and then the error on it, if it has one. */
function diagnosis(...rows) {
  let text = "";
  const diagnostics = rows.flatMap(([line, message, code = 2322]) => {
    const start = text.length;
    text += `${line}\n`;
    return message ? [{ start, end: start + line.length, code, message }] : [];
  });
  return { text, diagnostics };
}

const messagesAdded = (before, after) =>
  addedErrors(diagnosis(...before), diagnosis(...after)).map(({ message }) => message);
const UNION = `Type '"a" | "b"' is not assignable to type 'number'.`;

test("an error whose union is listed in another order is the old one, wherever its line has gone", () => {
  const reordered = `Type '"b" | "a"' is not assignable to type 'number'.`;
  expect(messagesAdded([["f(x);", UNION]], [["setUp();"], ["f(x);", reordered]])).toEqual([]);
});

test("other words or another code on the same line make a new error", () => {
  const wider = `Type '"a" | "c"' is not assignable to type 'number'.`;
  const reordered = `Type '"b" | "a"' is not assignable to type 'number'.`;
  expect(messagesAdded([["f(x);", UNION]], [["f(x);", wider]])).toEqual([wider]);
  expect(messagesAdded([["f(x);", UNION]], [["f(x);", reordered, 2345]])).toEqual([reordered]);
});

test("an old error accounts for one new one, and the copy on a new line is the one that is named", () => {
  const after = diagnosis(["g(x);", UNION], ["f(x);", UNION]);
  expect(addedErrors(diagnosis(["f(x);", UNION]), after)).toEqual([after.diagnostics[0]]);
});

test("an error that moves with its code is not new", () => {
  expect(messagesAdded([["f(x);", UNION], ["a();"], ["b();"]], [["a();"], ["b();"], ["f(x);", UNION]])).toEqual([]);
});
