import type { CheckOptions, CheckReport, RecipeCheck } from "../../codemods/rollout/check/check.ts";
import { count } from "../../codemods/source/text/wording.ts";
import { oneLine } from "../../review/terminal/colour.ts";
import { colours } from "../output.ts";

/** Every site of each file that fails, as `path:line:column`, which editors and terminals can open. */
export function checkLines({ passed, recipes }: CheckReport): string[] {
  const lines = recipes.flatMap(({ baseline, grown, unchecked }) => [
    ...(passed ? [] : grown).flatMap(({ path, allowed, sites }) => [
      ...(baseline ? [`${oneLine(path)} has ${count(sites.length, "site")}; its baseline is ${allowed}:`] : []),
      ...sites.map(({ line, column, reason, code }) => {
        const place = colours.bold(`${oneLine(path)}:${line}:${column}`);
        return `  ${place}  ${oneLine(code)}  ${colours.dim(oneLine(reason))}`;
      }),
    ]),
    ...unchecked.map(({ path, reason }) => `${colours.yellow("Not checked:")} ${oneLine(`${path}: ${reason}`)}`),
  ]);
  return lines.length > 0 ? [...lines, ""] : [];
}

export function checkSummary({ recipes }: CheckReport, options: CheckOptions): string[] {
  return recipes.flatMap((result) => (options.updateBaseline ? updateSummary(result) : verdictOf(result, options)));
}

function verdictOf(
  { recipe, baseline, sites, allowed, grown }: RecipeCheck,
  { since, staged, shard }: CheckOptions,
): string[] {
  const name = oneLine(recipe);
  const among = since !== undefined || staged ? " in the changed files" : shard ? " in this shard" : "";
  if (grown.length > 0) {
    const problem = baseline
      ? `the old form has grown in ${count(grown.length, "file")}`
      : `${count(sites, "site")} in ${count(grown.length, "file")}, and no baseline`;
    const remedy = "`likewise apply` migrates what it can; `--update-baseline` allows what is there.";
    return [`${colours.red("Failed")} ${name}: ${problem}.`, colours.dim(remedy)];
  }
  const found =
    sites === 0 ? `no site of the old form${among}` : `${count(sites, "site")}${among}, within the baseline`;
  const gain =
    sites < allowed ? [colours.dim(`That is ${allowed - sites} fewer; \`--update-baseline\` keeps it so.`)] : [];
  return [`${colours.green("Passed")} ${name}: ${found}.`, ...gain];
}

function updateSummary({ baseline, sites, allowed, grown }: RecipeCheck): string[] {
  const raised = allowed > 0 && grown.length > 0 ? `, with more in ${count(grown.length, "file")}` : "";
  const before = allowed > 0 ? ` (${allowed} before${raised})` : "";
  return [`Wrote ${oneLine(baseline!)}: ${count(sites, "site")} allowed${before}. Commit it.`];
}
