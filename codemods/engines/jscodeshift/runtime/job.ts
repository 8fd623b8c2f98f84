// Calls a transform on one text, as jscodeshift would. Trusted and confined transforms both come through here.
import type { Range } from "../../../source/text/edits.ts";
import type { NameOrigin, Place, Transform, TransformApi } from "../api.ts";
import type { Job, JobResult, Question, Reply, Setup } from "../messages.ts";
import { isNode, originalOf } from "../tree/node.ts";
import { SpliceError } from "../tree/verify.ts";
import { jscodeshiftFor } from "./jscodeshift.ts";
import { PARSER_NAMES, type Parser } from "./parsers.ts";

/** Sends a line to the engine and waits for its answer. */
export type Exchange = (line: string) => string;

export interface LoadedTransform {
  transform: Transform;
  parser: string | Parser | undefined;
  setup: Setup;
}

export function transformOf(exported: unknown, setup: Setup): LoadedTransform {
  const module = Object(exported) as { default?: unknown; parser?: string | Parser };
  const transform = typeof module.default === "function" ? module.default : exported;
  if (typeof transform !== "function") {
    throw new Error("it exports no function. Make (file, api, options) => text its default export");
  }
  const parser = module.parser ?? (transform as typeof module).parser ?? setup.parser;
  if (typeof parser === "string" && !PARSER_NAMES.includes(parser)) {
    throw new Error(`there is no parser "${parser}". Use one of ${PARSER_NAMES.join(", ")}`);
  }
  return { transform: transform as Transform, parser, setup };
}

export async function runJob(loaded: LoadedTransform, job: Job, exchange: Exchange): Promise<Reply> {
  const { transform, parser, setup } = loaded;
  const result: JobResult = { residual: [], reports: [], stats: [] };
  try {
    const api = apiFor(job, parser, result, exchange);
    // Each file gets its own copy, so that nothing is carried from one to the next.
    const options = JSON.parse(JSON.stringify(setup.options)) as Setup["options"];
    const text: unknown = await transform({ path: job.path, source: job.text }, api, options);
    if (text && typeof text !== "string") {
      return { kind: "failed", reason: "the transform returned something other than text; return root.toSource()" };
    }
    if (typeof text === "string" && text !== "" && text !== job.text) result.text = text;
    return { kind: "done", result };
  } catch (error) {
    return failure(error, setup.modules ? Object.keys(setup.modules) : [setup.entry]);
  }
}

/** What was thrown, on one line, with its place if that is in one of `files` and the file ran as it was written. */
export function failure(error: unknown, files: readonly string[], preface = "the transform threw "): Reply {
  if (error instanceof SpliceError) return { kind: "failed", reason: error.message };
  const { message = error, stack = "", name = "Error" } = Object(error) as Partial<Error>;
  const kind = preface === "" && name === "Error" ? "" : `${name}: `;
  const frames = [...String(stack).matchAll(/^ +at (?:.*\()?(.+):(\d+):\d+\)?$/gm)];
  const frame = frames.find(([, file]) => files.includes(file!));
  const place = frame && /\.c?js$/.test(frame[1]!) ? ` (${frame[1]!.split(/[\\/]/).at(-1)}:${frame[2]})` : "";
  return { kind: "failed", reason: `${preface}${kind}${String(message).split("\n")[0]!.slice(0, 500)}${place}` };
}

function apiFor(job: Job, parser: LoadedTransform["parser"], result: JobResult, exchange: Exchange): TransformApi {
  const j = jscodeshiftFor(parser, job);
  const ask = (question: Question): unknown =>
    (JSON.parse(exchange(JSON.stringify({ kind: "question", question }))) as { answer?: unknown }).answer;

  return {
    j,
    jscodeshift: j,
    report: (message: unknown) => void result.reports.push(String(message)),
    stats: (name: unknown, quantity) =>
      void result.stats.push([String(name), typeof quantity === "number" ? quantity : 1]),
    originOf(name) {
      const range = nameRange(isNode(name) ? name : (name as { value?: unknown } | undefined)?.value, job);
      return range && (ask({ ask: "origin", ...range }) as NameOrigin | undefined);
    },
    nameFor(place, wanted) {
      if (typeof wanted?.module !== "string" || typeof wanted.export !== "string") {
        throw new TypeError("nameFor takes a node or path, then { module, export }");
      }
      return ask({ ask: "name", offset: rangeAround(place, job).start, wanted }) as string;
    },
    markResidual(site, reason, { hint, blocking } = {}) {
      if (typeof reason !== "string") throw new TypeError("markResidual takes a node or path, then a reason");
      result.residual.push({ ...rangeAround(site, job), reason, hint, blocking });
    },
  };
}

function rangeIn(node: unknown, job: Job): Range | undefined {
  const original = isNode(node) ? originalOf(node) : undefined;
  return original?.file.text === job.text ? { start: original.start, end: original.end } : undefined;
}

/** Babel's range for a declared name takes in its type. */
function nameRange(node: unknown, job: Job): Range | undefined {
  const range = rangeIn(node, job);
  if (!range || !isNode(node) || !node.typeAnnotation || node.type !== "Identifier") return range;
  return { start: range.start, end: range.start + String(originalOf(node)!.name).length };
}

/** The start of the file stands in for a place that has no old node at or around it. */
function rangeAround(place: Place, job: Job): Range {
  type Path = { value?: unknown; parentPath?: Path };
  for (let path: Path | undefined = isNode(place) ? { value: place } : (place as Path); path; path = path.parentPath) {
    const range = rangeIn(path.value, job);
    if (range) return range;
  }
  return { start: 0, end: 0 };
}
