// The summary of `generate`: what was learned, how far to trust it, what needs attention, and what to do next.
import { count, excerpt } from "../../codemods/source/text/wording.ts";
import type { Prediction } from "../../generator/candidate/prediction.ts";
import type { ExampleReport, GenerateReport } from "../../generator/report.ts";
import { printable } from "../../review/terminal/colour.ts";
import { describeUsage } from "../model-flags.ts";
import { colours } from "../output.ts";

const MOST = { learned: 10, examples: 10, gaps: 5, shapes: 5, contradictions: 5, places: 6 };

const PREDICTIONS: Record<Prediction, string> = {
  right: "predicted from the others",
  residual: "the others would leave it residual",
  silent: "the others would not get it right",
};

const code = (text: string, width = 100): string => printable(excerpt(text, width));
const removed = (text: string): string => colours.red(`- ${code(text)}`);
const added = (text: string): string => colours.green(`+ ${code(text)}`);

export function describeGeneration(report: GenerateReport): string[] {
  if (report.model?.prompt !== undefined)
    return [printable(report.model.prompt), "Nothing was sent, and nothing was written."];
  const sections = [learned, examples, gaps, contradictions, project, recipe, nextSteps].map((section) =>
    section(report),
  );
  return sections.filter((lines) => lines.length > 0).flatMap((lines, i) => (i > 0 ? ["", ...lines] : lines));
}

function learned(report: GenerateReport): string[] {
  const title = report.model?.chosen ? "The commonest edits of the model's recipe" : "Learned";
  if (report.learned.length === 0) return [colours.bold("No new rule was learned.")];
  return [
    colours.bold(title),
    ...some(report.learned, MOST.learned, ({ before, after, sites }) => {
      const lines = [...(before ? [removed(before)] : []), ...(after ? [added(after)] : [])];
      return lines.map((line, i) => `  ${line}${i === 0 ? colours.dim(`   ${count(sites, "site")}`) : ""}`);
    }),
  ];
}

function examples({ examples: all, setAside }: GenerateReport): string[] {
  const predicted = all.filter((example) => example.predicted);
  const right = predicted.filter((example) => example.predicted === "right");
  const trust = predicted.length > 0 ? `, ${right.length} of ${predicted.length} predicted from the others` : "";
  const worstFirst = all.toSorted((a, b) => merit(a) - merit(b));
  const width = Math.max(...worstFirst.slice(0, MOST.examples).map((example) => nameOf(example).length));
  const reasons = [...new Set(setAside.map(({ reason }) => reason))];
  return [
    ...(all.length > 0
      ? [
          `${colours.bold("Examples")}: ${all.filter(({ reproduced }) => reproduced).length} of ${all.length} reproduced${trust}`,
        ]
      : []),
    ...some(worstFirst, MOST.examples, (example) => [`  ${nameOf(example).padEnd(width)}  ${verdictOn(example)}`]),
    ...reasons.map((reason) => {
      const [first, ...rest] = setAside.filter((file) => file.reason === reason);
      const others = rest.length > 0 ? ` and ${count(rest.length, "more", "more")}` : "";
      return colours.dim(`  set aside (${reason}): ${printable(first!.path)}${others}`);
    }),
  ];
}

function verdictOn({ reproduced, predicted, changesResult, slip }: ExampleReport): string {
  return [
    reproduced ? colours.green("reproduced") : colours.yellow("not reproduced in full"),
    ...(predicted && reproduced ? [PREDICTIONS[predicted]] : []),
    ...(changesResult ? [colours.yellow("the recipe would also change its result")] : []),
    ...(slip ? [colours.yellow(`mend line ${slip.line}: ${code(slip.message)}`)] : []),
  ].join("; ");
}

function gaps({ examples: all, name }: GenerateReport): string[] {
  const failing = all.filter(({ reproduced }) => !reproduced);
  if (failing.length === 0) return [];
  return [
    `${colours.bold("Not reproduced")} ${colours.dim("(- the recipe, + the example)")}`,
    ...some(failing, MOST.examples, (example) => [
      ...(example.problem ? [`  ${nameOf(example)}: ${printable(example.problem)}`] : []),
      ...some(example.gaps, MOST.gaps, ({ line, endLine, actual, wanted, reason }) => [
        `  ${nameOf(example)}:${line}${endLine > line ? `-${endLine}` : ""}${reason ? `  ${code(reason, 160)}` : ""}`,
        ...(actual ? [`    ${removed(actual)}`] : []),
        ...(wanted ? [`    ${added(wanted)}`] : []),
      ]),
    ]),
    "  Their cases fail until a step makes these edits. If they are no part of the migration,",
    `  \`likewise test ${name} --update\` takes them out of the corpus.`,
  ];
}

function contradictions({ contradictions: all }: GenerateReport): string[] {
  if (all.length === 0) return [];
  return [
    colours.bold("The examples contradict each other"),
    ...some(all, MOST.contradictions, ({ before, places }) => [
      `  ${code(before)}`,
      ...some(places, MOST.places, ({ path, line, outcome }) => [`    ${printable(path)}:${line}  ${code(outcome)}`]),
    ]),
  ];
}

function project({ survey: { sites, files, shapes, failures } }: GenerateReport): string[] {
  const total = sites.migrated + sites.residual;
  const title = colours.bold("The rest of the project");
  if (total + files.failed + files.skipped === 0) return [`${title}: no other site was found`];
  const byStatus = Object.entries(files).flatMap(([status, n]) => (n > 0 ? [`${count(n, "file")} ${status}`] : []));
  return [
    `${title}: the recipe covers ${sites.migrated} of ${count(total, "site")} (${byStatus.join(", ")})`,
    ...some(shapes, MOST.shapes, ({ sites: n, excerpt: sample, path, line, reason }) => [
      `  ${String(n).padStart(4)} left like ${code(sample, 60)}  ${colours.dim(`${printable(path)}:${line}`)}`,
      colours.dim(`       ${code(reason, 160)}`),
    ]),
    ...failures.map(({ path, reason }) => `  ${colours.red("failed")} ${printable(path)}: ${code(reason, 160)}`),
  ];
}

function recipe({ folder, written, corpus, kept, model }: GenerateReport): string[] {
  const cases = `${count(corpus.cases, "case")}${corpus.added < corpus.cases ? `, ${corpus.added} new` : ""}`;
  const outcome = model?.chosen ? "wrote the recipe" : "did not improve on the recipe";
  return [
    `${written ? "Wrote" : "Would write"} ${folder}/ (${cases})`,
    ...(kept.length > 0 ? [`  Kept as you edited: ${kept.join(", ")}`] : []),
    ...(model && model.usage.calls + model.usage.cachedCalls > 0
      ? [`  ${printable(model.name)} ${outcome} in ${count(model.rounds, "round")}: ${describeUsage(model.usage)}`]
      : []),
    ...(model?.chosen && model.rounds === 0
      ? [`  Nothing has changed since ${printable(model.name)} wrote it, so it was not asked again`]
      : []),
    ...(corpus.unconfirmed > 0
      ? [
          colours.yellow(
            `  ${count(corpus.unconfirmed, "case is", "cases are")} model-written and unconfirmed: read them before you rely on the recipe`,
          ),
        ]
      : []),
  ];
}

function nextSteps({ name, written, survey: { next, sites } }: GenerateReport): string[] {
  const twins =
    next && next.sitesElsewhere > 0 ? ` (its shapes recur at ${count(next.sitesElsewhere, "other site")})` : "";
  return [
    ...(next
      ? [`To teach it most, migrate ${colours.bold(printable(next.path))} next${twins}, and run generate again.`]
      : []),
    ...(written && sites.migrated + sites.residual > 0 ? [`Next: likewise apply ${name}`] : []),
  ];
}

function some<T>(items: readonly T[], most: number, linesOf: (item: T) => string[]): string[] {
  const more = items.length > most ? [colours.dim(`  and ${items.length - most} more; --json lists them`)] : [];
  return [...items.slice(0, most).flatMap(linesOf), ...more];
}

function nameOf({ path, case: caseName }: ExampleReport): string {
  return printable(caseName ? `case ${caseName}` : path);
}

function merit({ reproduced, predicted }: ExampleReport): number {
  return reproduced ? (predicted === "right" ? 2 : 1) : 0;
}
