// An example that stops exporting a name breaks every import of it, whether or not another example has one.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import type { Diff } from "../../diff/diff.ts";
import { anyName } from "../../output/spell.ts";
import { exportsOf, isOffered } from "../../project/modules.ts";
import { routesTo } from "../../project/routes.ts";
import { importedFrom } from "../imported-from.ts";
import type { WordMark } from "./words.ts";

export function removedExports(diffs: Diff[]): WordMark[] {
  return diffs.flatMap(({ before, after }) => {
    const { language, root, path } = before.program;
    if (language.name !== "javascript") return [];
    const [module, remaining] = [language.moduleAt(root, path), after.program.exportedNames()];
    const removed = before.program
      .exportedNames()
      .filter((name) => /^(?!default$)[\w$]+$/.test(name) && !remaining.includes(name))
      .filter((name) => !remaining.includes("*") || !isOffered(root, { module, export: name }));
    if (removed.length === 0) return [];
    // What still leads to the module's other exports led to these.
    const neighbour = [...(exportsOf(root, module)?.keys() ?? [])].find((name) => name !== "default");
    const routes = neighbour ? routesTo(root, { module, export: neighbour }) : [];
    const rule = {
      ...anyName(before, `^(${removed.map(escapeRegex).join("|")})$`),
      ...importedFrom([module, ...routes.map((route) => route.module)]),
      not: { follows: { regex: "^as$" } },
    };
    return { name: before, subject: removed[0]!, id: "removed", rule, reason: `${path} no longer exports this name` };
  });
}
