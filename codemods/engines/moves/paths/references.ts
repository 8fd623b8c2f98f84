// The edits that keep one source file's paths leading where they led.
import { parentOf, stringOf, type Node, type NodeOf } from "../../../source/javascript/bindings/nodes.ts";
import { isRelative } from "../../../source/javascript/modules/resolve.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import type { Mention } from "../../../source/language.ts";
import type { Edit, Range } from "../../../source/text/edits.ts";
import { builtPathEdits } from "./built-paths.ts";
import { placeOfEntry } from "./manifests.ts";
import { baseOf, repath } from "./repath.ts";
import { respell, type Shift } from "./respell.ts";

/** Paths that are in no script: TypeScript's reference comments, and the parts of a component kept in other files. */
const REFERENCE_PATH = /(?<=^\/\/\/\s*<reference\s+path\s*=\s*["'])[^"'\n]+/gm;
const BLOCK_SOURCE = /(?<=^<(?:script|style|template)\b[^>]{0,200}\ssrc=["'])[^"'\n]+/gm;

export function referenceEdits(shift: Shift, program: JavaScriptProgram): Edit[] {
  const { path, text } = program;
  const base = baseOf(path, shift.relocation);
  const asPath = (written: string): string =>
    written.replace(/^[^?#]*/, (bare) =>
      repath(bare, base, (place) => placeOfEntry(place, shift.relocation, shift.before.files)),
    );
  const asSpecifier = (written: string): string => respell(shift, path, written);
  const isPlainPath = ({ kind, specifier }: Mention): boolean =>
    kind === "url" && !specifier.includes(":") && (isRelative(specifier) || !/^[@~#$]/.test(specifier));
  const matches = (pattern: RegExp): Range[] =>
    Array.from(text.matchAll(pattern), ({ index, 0: found }) => ({ start: index, end: index + found.length }));
  const edit = ({ start, end }: Range, rewrite: (written: string) => string): Edit => ({
    start,
    end,
    text: rewrite(text.slice(start, end)),
  });

  return [
    ...program.mentions().map((mention) => edit(mention, isPlainPath(mention) ? asPath : asSpecifier)),
    ...stubKeys(shift, program).map(({ from, ...key }) => edit(key, (written) => respell(shift, from, written))),
    ...(text.includes("<reference") ? matches(REFERENCE_PATH) : []).map((range) => edit(range, asPath)),
    ...(program.code().component ? matches(BLOCK_SOURCE) : []).map((range) => edit(range, asSpecifier)),
    ...builtPathEdits(program, shift.relocation),
  ].filter(({ start, end, text: rewritten }) => text.slice(start, end) !== rewritten);
}

/** The keys in `proxyquire("./a", { "./b": stub })`, each with the file from which it is resolved. */
function stubKeys(shift: Shift, program: JavaScriptProgram): (Range & { from: string })[] {
  const mocks = new Set(program.mentions().flatMap(({ kind, start }) => (kind === "mock" ? start - 1 : [])));
  return program
    .scopes()
    .loaders.flatMap((call) => {
      if (call.type !== "CallExpression" || !mocks.has(call.arguments[0]!.start)) return [];
      const callee = program.text.slice(call.callee.start, call.callee.end);
      if (!/^(proxyquire|esmock|(t|tap)\.mock(Require|Import)?$)/.test(callee)) return [];
      // proxyquire compares its keys with what the module under test passes to `require`.
      const from = callee.startsWith("proxyquire")
        ? shift.before.resolve(program.path, stringOf(call.arguments[0])!)
        : program.path;
      const properties = call.arguments.slice(1).flatMap((stubs) => objectBehind(program, stubs)?.properties ?? []);
      return properties.flatMap((property) =>
        from && property.type === "Property" && stringOf(property.key)
          ? { start: property.key.start + 1, end: property.key.end - 1, from }
          : [],
      );
    })
    .filter((key, index, keys) => keys.findIndex(({ start }) => start === key.start) === index);
}

/** An object literal, written in place or held in a variable. */
function objectBehind(program: JavaScriptProgram, node: Node): NodeOf<"ObjectExpression"> | undefined {
  const declared =
    node.type === "Identifier" ? program.scopes().names.get(node.start)?.binding?.declarations[0] : undefined;
  const holder = declared && parentOf(declared);
  const value = holder?.type === "VariableDeclarator" ? holder.init : node;
  return value?.type === "ObjectExpression" ? value : undefined;
}
