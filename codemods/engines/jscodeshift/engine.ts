// Runs a jscodeshift transform in a child process, so that a throw, exit or hang costs one file.
import { InputError, StepError } from "../../errors.ts";
import { inTurn } from "../../in-turn.ts";
import { packageFile } from "../../package-file.ts";
import type { TransformStep } from "../../recipe/recipe.ts";
import { codeOf } from "../../source/javascript/parsing/scripts.ts";
import type { Program, WantedImport } from "../../source/language.ts";
import { applyEdits, type Edit } from "../../source/text/edits.ts";
import { confinedLaunch } from "../confinement/launch.ts";
import type { FileEngine, Finding, Remarks, StepResult } from "../engine.ts";
import { answerQuestion } from "./answers.ts";
import { toCommonJs } from "./compile.ts";
import type { Setup } from "./messages.ts";
import { Runner, type Launch } from "./runner.ts";

export function transformEngine(step: TransformStep, root: string): FileEngine {
  let runner: Runner | undefined;
  let loadError: unknown;
  const queue = inTurn();

  async function runInTurn(program: Program): Promise<StepResult> {
    if (program.language.name !== "javascript") return { text: program.text, rewritten: [], residual: [] };
    if (loadError) throw loadError;
    try {
      if (!runner?.isAlive) runner = await start(step, root);
    } catch (error) {
      loadError = error;
      throw error;
    }
    return transformFile(runner, program, step);
  }

  return {
    needs: step.needs?.map((word) => [word]) ?? [[]],
    run: (program) => queue(() => runInTurn(program)),
    close: () =>
      queue(async () => {
        await runner?.close();
        runner = undefined;
      }),
  };
}

async function start(step: TransformStep, root: string): Promise<Runner> {
  const setup = setupOf(step);
  const runner = new Runner(step.code.runs === "confined" ? confinedLaunch() : trustedLaunch(root));
  const reply = await runner.request(setup);
  if (reply.kind !== "failed") return runner;
  await runner.close();
  throw new InputError(`${step.name} cannot be loaded: ${reply.reason}`);
}

function setupOf({ code, parser, options }: TransformStep): Setup {
  if (code.runs === "trusted") return { entry: code.file, parser, options };
  const modules = Object.entries(code.files).map(([path, text]) => [path, toCommonJs(path, text, "required")] as const);
  return { entry: code.entry, modules: Object.fromEntries(modules), parser, options };
}

function trustedLaunch(root: string): Launch {
  return { args: [packageFile("dist/trusted-runner.cjs")], cwd: root, env: process.env, isHeard: true };
}

/** The transform is called once for a file, or once for each script of a component. */
async function transformFile(runner: Runner, program: Program, step: TransformStep): Promise<StepResult> {
  const { dialect, scripts } = codeOf(program);
  const edits: Edit[] = [];
  const residual: Finding[] = [];
  const missing: WantedImport[] = [];
  const remarks: Remarks = { reports: [], stats: [] };

  for (const { start: offset, end } of scripts) {
    const job = { path: program.path, text: program.text.slice(offset, end), dialect };
    const reply = await runner.request(job, (question) => answerQuestion(question, program, offset, missing));
    if (reply.kind !== "done") throw new StepError(reply.kind === "failed" ? reply.reason : "the transform failed");
    const { result } = reply;
    if (result.text !== undefined) edits.push({ start: offset, end, text: result.text.replaceAll("\r\n", "\n") });
    for (const site of result.residual) residual.push({ ...site, start: site.start + offset, end: site.end + offset });
    remarks.reports = remarks.reports.concat(result.reports);
    remarks.stats = remarks.stats.concat(result.stats);
  }

  const edited = applyEdits(program.text, edits);
  const isFinished = edited === program.text || (step.bare && missing.length === 0);
  // A bare transform does what it would under jscodeshift, so nothing counts as used before it and nothing is dropped.
  const before = (): Program =>
    step.bare ? program.language.parse({ path: program.path, text: edited }, program.root) : program;
  const text = isFinished ? edited : program.language.settle(before(), edited, missing);
  const hasRemarks = remarks.reports.length + remarks.stats.length > 0;
  return { text, rewritten: [], residual, ...(hasRemarks && { remarks }) };
}
