// Asks the model for one file's draft, and sends it the failures until the draft passes or the tries run out.
import type { Formatter } from "../../codemods/run/file/migrator.ts";
import { lineChanges } from "../../codemods/source/text/line-changes.ts";
import { ModelError, type Message, type Model } from "../../model/model.ts";
import { readAnswer } from "./answer/answer.ts";
import type { Judge } from "./judge/judge.ts";
import { withSecondOpinion } from "./judge/second-opinion.ts";
import { instructions, type Assignment, type Prompt, type PromptWriter } from "./prompt/prompt.ts";
import { TIGHT_ROOM } from "./prompt/size.ts";
import { draftOf, failedChecks, type Draft } from "./store.ts";

export interface Drafter {
  model: Model;
  reviewer?: Model;
  judge: Judge;
  format?: Formatter;
  writePrompt: PromptWriter;
  tries: number;
}

export type Task = Assignment & { prompt: Prompt };

/** Resolves to the best draft, passing or not. It throws ModelError if there is none, or the run must stop. */
export async function draftWithModel(task: Task, drafter: Drafter): Promise<Draft> {
  try {
    return await converse(task, drafter);
  } catch (error) {
    const prompt = error instanceof ModelError && error.kind === "overflow" && drafter.writePrompt(task, TIGHT_ROOM);
    if (!prompt) throw error;
    return converse({ ...task, prompt }, drafter);
  }
}

/** The checks, and then the second model, which is not paid to look at a draft that fails them. */
export async function judged(draft: Draft, { file, prompt }: Task, { judge, reviewer }: Drafter): Promise<Draft> {
  const checked = { ...draft, checks: await judge.check(file, draft.text) };
  return reviewer && failedChecks(checked).length === 0
    ? withSecondOpinion(checked, reviewer, prompt.background)
    : checked;
}

async function converse(task: Task, drafter: Drafter): Promise<Draft> {
  const messages: Message[] = [...task.prompt.messages];
  let best: Draft | undefined;
  for (let tried = 0; tried < drafter.tries; tried++) {
    const answer = await drafter.model.ask(messages).catch((error: unknown) => {
      if (!best || !(error instanceof ModelError) || error.stopsRun) throw error;
    });
    if (!answer) break;
    const draft = await draftFrom(answer.text, task, drafter);
    if (answer.doubt) draft.flags.push({ reason: answer.doubt });
    // A model that gives up, or disputes a check, has still got further with its earlier edit.
    if (draft.verdict !== "edit" && best && best.text !== best.base)
      return { ...best, flags: [...best.flags, { reason: `on the failed check: ${draft.note}` }] };
    if (failedChecks(draft).length === 0) return draft;
    if (draft.text === best?.text && draft.text !== draft.base) break;
    if (!best || badnessOf(draft) <= badnessOf(best)) best = draft;
    messages.push({ role: "assistant", content: answer.text }, { role: "user", content: repairRequest(draft) });
  }
  return best!;
}

async function draftFrom(answer: string, task: Task, drafter: Drafter): Promise<Draft> {
  const { file, prompt } = task;
  const author = drafter.model.name;
  const proposal = readAnswer(answer, prompt.subject);
  if ("problem" in proposal) {
    const checks = [{ name: "answer", problems: [proposal.problem] }];
    return draftOf(file, { verdict: "edit", text: file.text, author, note: "", flags: [], checks });
  }
  const draft = draftOf(file, { ...proposal, author, checks: [] });
  if (draft.verdict !== "edit") return draft;
  const text = (await drafter.format?.(file.path, file.text, draft.text)) ?? draft.text;
  return judged({ ...draft, text, flags: flagsAfterFormatting(draft, text) }, task, drafter);
}

function flagsAfterFormatting({ text, flags }: Draft, formatted: string): Draft["flags"] {
  const changes = lineChanges(text.split("\n"), formatted.split("\n"));
  return flags.map(({ line, reason }) => {
    const change = changes.findLast(({ oldStart }) => line !== undefined && oldStart < line);
    if (!change || !line) return { line, reason };
    return { line: line <= change.oldEnd ? change.newStart + 1 : line + change.newEnd - change.oldEnd, reason };
  });
}

/** A draft that got to the later checks passed the earlier ones. */
function badnessOf(draft: Draft): number {
  const failed = failedChecks(draft);
  return failed.some(({ name }) => name === "answer") ? Infinity : failed.length - 100 * draft.checks.length;
}

/** The model cannot count the lines of a text that it never saw, so each line that a problem names is quoted. */
function repairRequest(draft: Draft): string {
  const lines = draft.text.split("\n");
  const problems = failedChecks(draft).flatMap(({ name, problems }) =>
    problems.map((problem) => {
      const code = lines[Number(/^line (\d+): /.exec(problem)?.[1]) - 1]?.trim();
      return `- ${name}: ${problem}${code ? `\n  That line is: ${code.slice(0, 200)}` : ""}`;
    }),
  );
  return `${instructions("repair")}\n\n${problems.join("\n")}`;
}
