// Each class is first read and judged, which changes nothing, and only then rewritten.
import type { ASTPath } from "jscodeshift";
import type { Transform, TransformApi } from "likewise-codemod";
import { readComponent } from "./read/component.ts";
import { Obstacle } from "./read/obstacle.ts";
import { refuseStaleReads } from "./read/timing.ts";
import { descendants, is, isWithin } from "./tree.ts";
import { planFunction } from "./write/function.ts";

const transform: Transform = (file, api) => {
  const root = api.j(file.source);
  const classes = descendants(root.get()).filter((path) => is(path, "ClassDeclaration", "ClassExpression"));
  // Inner classes come first, so that an outer one carries them along as they end up.
  for (const path of classes.toReversed()) {
    const base = reactBaseOf(path, api);
    if (!base) continue;
    try {
      const component = readComponent(path, base === "PureComponent");
      refuseStaleReads(component);
      planFunction(component, api, file)();
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      api.markResidual(isWithin(error.site, path) ? error.site : path, error.message, { hint: error.hint });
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
