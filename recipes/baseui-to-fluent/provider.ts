import { type Element, baseWebNameOf } from "./element.ts";

const THEMES = new Map([
  ["LightTheme", "webLightTheme"],
  ["DarkTheme", "webDarkTheme"],
]);

/** Both libraries are in use until the migration ends, so Fluent's provider goes inside Base Web's and not in its place. */
export function addFluentProvider(provider: Element): void {
  const { j, originOf } = provider.api;
  const given = provider.prop("theme")?.value;
  const theme = given && THEMES.get(baseWebNameOf(given, provider.api) ?? "");
  const [first] = provider.content();
  const origin = first?.type === "JSXElement" ? originOf(first.openingElement.name) : undefined;
  if (!theme || !first || (origin?.kind === "import" && origin.export === "FluentProvider")) return;
  provider.wrapChildren("FluentProvider", [provider.attribute("theme", j.identifier(provider.fluentName(theme)))]);
}
