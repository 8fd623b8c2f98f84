// Each class is first read and judged, and only then rewritten.
import type { ASTPath } from "jscodeshift";
import type { Transform, TransformApi } from "likewise-codemod";
import { readComponent } from "./read/component.ts";
import { refuseEarlyUses } from "./read/first-values.ts";
import { Obstacle } from "./read/obstacle.ts";
import { spellPlainly } from "./read/plain-forms.ts";
import { markLateReads } from "./read/timing.ts";
import { descendants, is, isWithin, nearestOriginal } from "./tree.ts";
import { planFunction } from "./write/function.ts";

const transform: Transform = (file, api) => {
  const root = api.j(file.source);
  const classes = descendants(root.get()).filter((path) => is(path, "ClassDeclaration", "ClassExpression"));
  // Inner classes come first, so that an outer one carries them along as they end up.
  for (const path of classes.toReversed()) {
    const base = reactBaseOf(path, api);
    if (!base) continue;
    const undo = spellPlainly(api.j, path);
    try {
      const component = readComponent(path, base === "PureComponent");
      refuseEarlyUses(component);
      markLateReads(component);
      planFunction(component, api, file)();
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      const site = isWithin(error.site, path) ? nearestOriginal(error.site) : path;
      api.markResidual(site.node, error.message, { hint: error.hint });
      undo();
    }
  }
  return root.toSource();
};
export default transform;

function reactBaseOf(path: ASTPath, { originOf }: TransformApi): string | undefined {
  const origin = originOf(path.get("superClass"));
  if (origin?.kind !== "import" || origin.module !== "react") return undefined;
  return origin.export === "Component" || origin.export === "PureComponent" ? origin.export : undefined;
}
