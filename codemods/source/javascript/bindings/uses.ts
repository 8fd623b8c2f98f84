// A binding's uses, and how to write something else in the place of one.
import type { Edit, Range } from "../../text/edits.ts";
import type { JavaScriptProgram } from "../program.ts";
import { parentOf } from "./nodes.ts";
import { isWrite } from "./roles.ts";
import { rangeOfName } from "./scopes.ts";

export function usesOf(program: JavaScriptProgram, declaration: Range): Range[] {
  return program.scopes().names.get(declaration.start)?.binding?.references.map(rangeOfName) ?? [];
}

export function replaceUse(program: JavaScriptProgram, { start, end }: Range, code: string): Edit | undefined {
  const old = program.text.slice(start, end);
  const node = program.scopes().names.get(start)?.node;
  if (!node || code === old) return { start, end, text: code };
  const parent = parentOf(node);
  const isName = /^[^.]+$/.test(code);
  // A module's member may be assigned to, and an imported name may not.
  if (isName && parent.type === "MemberExpression" && parent.end === end && parent.start === start && isWrite(parent))
    return undefined;
  if (parent.type === "Property" && parent.shorthand) return { start, end, text: `${old}: ${code}` };
  if (parent.type === "Property" && !parent.computed && parent.value.end === end) {
    const key = program.text.slice(parent.key.start, parent.key.end);
    if (key === code && program.text.slice(parent.key.end, start).trim() === ":")
      return { start: parent.start, end, text: code };
  }
  if (parent.type === "ExportSpecifier") {
    return isName ? { start, end, text: parent.exported.start === start ? `${code} as ${old}` : code } : undefined;
  }
  // `<button>` is an element of HTML, whatever is in scope.
  const isWholeTag = node.type === "JSXIdentifier" && program.text[end] !== ".";
  return isWholeTag && isName && /^[a-z]/.test(code) ? undefined : { start, end, text: code };
}
