// The compiler's errors, each with advice.
import { ts } from "ts-morph";
import { IMPLICIT_ANY } from "../types/guesses.ts";

export interface Problem {
  start: number;
  end: number;
  reason: string;
  hint: string;
}

const GENERAL_HINT = "Mend the type, not the behaviour. Use no `any`, `@ts-ignore` or cast to silence it.";
const NO_GLOBAL_TYPES = [2580, 2581, 2582, 2591, 2592, 2593];
const HINTS: [codes: number[], hint: string][] = [
  [IMPLICIT_ANY, "Annotate it with the type that its callers and uses show. If it can be anything, `unknown`."],
  [[...NO_GLOBAL_TYPES, 2307, 7016], "Install the package's types, such as @types/node, or declare the module."],
  [[2683, 7009], "If this is a constructor function, make it a class. Otherwise give it a `this` parameter."],
  [[2339, 7053], "Declare the object's whole type where it is created: an interface, or a Record."],
  [[2531, 2532, 18046, 18047, 18048], "Narrow it with a test, in a way that changes nothing where the code worked."],
];

export function problemOf({ start = 0, length = 0, code, messageText }: ts.Diagnostic, root: string): Problem {
  const message = typeof messageText === "string" ? messageText : messageText.messageText;
  // The rest of this one is a path on this machine.
  const plain = code === 7016 ? message.replace(/(?<='\.) .*/, "") : message.replaceAll(`${root}/`, "");
  const hint = HINTS.find(([codes]) => codes.includes(code))?.[1] ?? GENERAL_HINT;
  return { start, end: start + length, reason: `TS${code} ${plain}`, hint };
}

/** An error that installing a package ends, or that no comment can hold back. */
export function isBeyondMarking({ code, messageText }: ts.Diagnostic): boolean {
  const isPackage = /module '[^.]/.test(ts.flattenDiagnosticMessageText(messageText, " "));
  return NO_GLOBAL_TYPES.includes(code) || (code === 2307 && isPackage) || code === 2578;
}
