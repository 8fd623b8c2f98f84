// Where the moved code goes in its file.
import { isFunction, parentOf, type Node } from "../../../source/javascript/bindings/nodes.ts";
import type { Binding } from "../../../source/javascript/bindings/scopes.ts";
import type { WantedImport } from "../../../source/language.ts";
import { isCommonJs, statementOf } from "../modules/offers.ts";
import { isHarmless } from "./bundle.ts";
import { withComments } from "./comments.ts";
import { exportsValueOf } from "./exporting.ts";
import type { Journey } from "./journey.ts";

/**
 * Last in the file. But constants and classes do not hoist, so it goes before code that could use it while the
 * module loads, and after the declarations that it needs.
 */
export function place(
  { plan, target }: Journey,
  code: string,
  uses: readonly Node[],
  needed: readonly Binding[],
): void {
  const early = new Set(uses.filter(runsAtLoad).map(statementOf));
  const exportsValue = exportsValueOf(target);
  const mayUseIt = (statement: Node): boolean =>
    early.has(statement) ||
    (uses.length > 0 && !isHarmless(target, statement)) ||
    (exportsValue !== undefined && statement === statementOf(exportsValue));
  const statements = target.scopes().program.body;
  const firstUse = statements.find(mayUseIt)?.start ?? Infinity;
  const lastNeed = Math.max(0, ...needed.map(({ declarations }) => statementOf(declarations.at(-1)!).end));
  const next = statements.find(({ start }) => start >= Math.max(firstUse, lastNeed));
  if (next) plan.insert(target, withComments(target, next).start, `${code}\n\n`);
  else plan.append(target, code);
}

function runsAtLoad(use: Node): boolean {
  for (let node = use; node.type !== "Program"; node = parentOf(node)) {
    if (isFunction(node) || /^TS(?:Type(?:Reference|Query)|InterfaceDeclaration)$/.test(node.type)) return false;
  }
  return true;
}

/**
 * The text of a file that is made for the moved code. An empty file has no habits to follow, so its imports are
 * written into one that holds an import of the source's, which then goes as dead.
 */
export function startFile({ plan, source, target }: Journey, imports: readonly WantedImport[], code: string): string {
  const directives = source
    .scopes()
    .program.body.flatMap((node) =>
      "directive" in node && node.directive ? source.text.slice(node.start, node.end) : [],
    );
  const { quote = '"', semicolons = true } = source.style();
  const literal = `${quote}example${quote}${semicolons ? ";" : ""}`;
  const example = isCommonJs(source)
    ? `const { $example } = require(${literal.replace(/;?$/, ")$&")}`
    : `import { $example } from ${literal}`;
  const text = [directives.join("\n"), imports.length > 0 ? example : "", code].filter(Boolean).join("\n\n");
  const before = plan.codebase.draft(target.path, `${text}\n$example;\n`);
  return imports.length > 0 ? target.language.settle(before, `${text}\n`, imports).trimEnd() : text;
}
