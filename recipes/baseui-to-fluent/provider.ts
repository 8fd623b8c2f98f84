import { baseWebNameOf, type Element, type Expression } from "./element.ts";

/**
 * Both libraries are in use until the migration ends. Fluent's provider goes around Base Web's, so that its CSS variables
 * also reach what Base Web's modals and popovers show.
 */
export function addFluentProvider(provider: Element): void {
  const { j, originOf } = provider.api;
  const isFluent = ({ path }: Element): boolean => {
    const origin = originOf(path.node.openingElement.name);
    return origin?.kind === "import" && origin.export === "FluentProvider";
  };
  if ([...provider.ancestors(), ...provider.descendants()].some(isFluent)) return;

  // Fluent's components have no colours or sizes without a theme, so one of the app's own gets the light one.
  const themeFor = (given: Expression | undefined): Expression => {
    if (given?.type === "ConditionalExpression") {
      return j.conditionalExpression(given.test, themeFor(given.consequent), themeFor(given.alternate));
    }
    const isDark = given && baseWebNameOf(given, provider.api)?.startsWith("DarkTheme");
    return j.identifier(provider.fluentName(isDark ? "webDarkTheme" : "webLightTheme"));
  };
  const { path } = provider;
  const { start, end } = path.node.loc!;
  const children = start.line === end.line ? [path.node] : [j.jsxText("\n"), path.node, j.jsxText("\n")];
  path.replace(provider.fluentElement("FluentProvider", { theme: themeFor(provider.prop("theme")?.value) }, children));
}
