// A check's findings in the forms that code hosts show beside the code.
import type { CheckReport } from "../../codemods/rollout/check/check.ts";
import { count } from "../../codemods/source/text/wording.ts";
import manifest from "../../package.json" with { type: "json" };
import { printable } from "../../review/terminal/colour.ts";

interface Annotation {
  level: "error" | "warning";
  recipe: string;
  path: string;
  line: number;
  column: number;
  message: string;
}

/** GitHub Actions workflow commands. */
export function githubAnnotations(report: CheckReport): string[] {
  const data = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  return annotationsOf(report).map(
    ({ level, recipe, path, line, column, message }) =>
      `::${level} file=${property(path)},line=${line},col=${column},title=${property(`likewise ${recipe}`)}::${data(message)}`,
  );
}

/** A SARIF 2.1.0 log, with a rule for each recipe. */
export function sarifLog(report: CheckReport): object {
  // In a message, braces mark placeholders and `[text](target)` is a link.
  const messageOf = (text: string): object => ({
    text: text.replace(/[{}]/g, "$&$&").replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]"),
  });
  const rules = report.recipes.map(({ recipe, description }) => ({
    id: recipe,
    shortDescription: messageOf(description || recipe),
  }));
  const results = annotationsOf(report).map(({ level, recipe, path, line, column, message }) => {
    const artifactLocation = { uri: path.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
    const physicalLocation = { artifactLocation, region: { startLine: line, startColumn: column } };
    return { ruleId: recipe, level, message: messageOf(message), locations: [{ physicalLocation }] };
  });
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "likewise", version: manifest.version, rules } },
        columnKind: "utf16CodeUnits",
        results,
      },
    ],
  };
}

function annotationsOf({ passed, recipes }: CheckReport): Annotation[] {
  return recipes.flatMap(({ recipe, grown, unchecked }) => [
    ...(passed ? [] : grown).flatMap(({ path, allowed, sites }) =>
      sites.map(({ line, column, reason }): Annotation => {
        const excess = allowed > 0 ? ` (this file has ${count(sites.length, "site")}; its baseline is ${allowed})` : "";
        return { level: "error", recipe, path, line, column, message: reason + excess };
      }),
    ),
    ...unchecked.map(({ path, reason }): Annotation => ({
      level: "warning",
      recipe,
      path,
      line: 1,
      column: 1,
      message: `not checked: ${reason}`,
    })),
  ]);
}
