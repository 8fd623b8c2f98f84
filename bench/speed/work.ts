// The rules, transforms and odd inputs that the benchmark runs.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** ast-grep wants a rule for each dialect. */
function rule(id: string, pattern: string, fix: string, languages = ["javascript", "typescript", "tsx"]): string {
  return languages
    .map((language) => `id: ${id}-${language}\nlanguage: ${language}\nrule:\n  pattern: ${pattern}\nfix: ${fix}\n`)
    .join("---\n");
}

const TRANSFORM = `module.exports = (file, { j }) => {
  const root = j(file.source);
  const calls = root
    .find(j.CallExpression, { callee: { type: "MemberExpression", object: { name: "Object" }, property: { name: "keys" } } })
    .forEach((path) => {
      path.node.callee = j.identifier("keysOf");
    });
  return calls.size() > 0 ? root.toSource() : file.source;
};
module.exports.parser = "tsx";
`;

const CONFINED = `formatVersion: 1
description: Object.keys becomes keysOf
steps:
  - jscodeshift: transform.cjs
    needs: [Object.keys]
`;

/** Two hundred rules, of which every tenth names a method that the corpus really calls. */
function manyRules(): string {
  const real =
    "keys values entries assign freeze create is hasOwn fromEntries seal getPrototypeOf setPrototypeOf defineProperty defineProperties isFrozen isExtensible groupBy getOwnPropertyNames getOwnPropertySymbols getOwnPropertyDescriptor".split(
      " ",
    );
  return Array.from({ length: 200 }, (_, i) => (i % 10 === 0 ? real[i / 10]! : `method${i}`))
    .map((name, i) => rule(`r${i}`, `Object.${name}($$$A)`, `objects.${name}($$$A)`, ["javascript"]))
    .join("---\n");
}

/** About 500 bytes a site, so that 10,000 sites make 5 MB. */
export function largeFile(sites: number): string {
  const filler = "  total += weigh(items[index], { scale: 2, label: 'é' });\n".repeat(7);
  const part = (i: number): string =>
    `function part${i}(items, index, total) {\n${filler}  return Object.keys(items);\n}\n`;
  return Array.from({ length: sites }, (_, i) => part(i)).join("");
}

export function writeWork(folder: string): void {
  const files = {
    "sparse.yml": rule("keys", "Object.keys($A)", "keysOf($A)"),
    "dense.yml": rule("load", "require($A)", "load($A)"),
    "many.yml": manyRules(),
    "transform.cjs": TRANSFORM,
    "confined/recipe.yaml": CONFINED,
    "confined/transform.cjs": TRANSFORM,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
