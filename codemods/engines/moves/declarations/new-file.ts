import { isCommonJs } from "../modules/offers.ts";
import type { WantedImport } from "../../../source/language.ts";
import type { Journey } from "./journey.ts";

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
