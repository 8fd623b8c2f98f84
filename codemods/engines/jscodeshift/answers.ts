// The engine's side of `originOf` and `nameFor`: the same bindings and imports that rules use.
import type { Program, WantedImport } from "../../source/language.ts";
import type { NameOrigin, WantedExport } from "./api.ts";
import type { Question } from "./messages.ts";

/** `offset` is where the script that the transform sees begins. Imports that the answer relies on join `missing`. */
export function answerQuestion(
  question: Question,
  program: Program,
  offset: number,
  missing: WantedImport[],
): NameOrigin | string | undefined {
  if (question.ask === "origin") {
    const origin = program.originOf({ start: question.start + offset, end: question.end + offset });
    if (origin?.kind !== "import") return origin && { kind: origin.kind };
    return { kind: "import", module: origin.module, export: origin.export };
  }
  const { wanted } = question;
  const reached = program.reach({ ...wanted, local: localNameOf(wanted) }, [question.offset + offset]);
  const needed = reached.missing;
  if (needed && !missing.some((known) => JSON.stringify(known) === JSON.stringify(needed))) missing.push(needed);
  return reached.code;
}

/** `date-kit/time-zone` is imported as `timeZone`, unless the transform says otherwise. */
function localNameOf(wanted: WantedExport): string {
  if (wanted.local !== undefined) return wanted.local;
  if (wanted.export !== "default" && wanted.export !== "*") return wanted.export;
  const name = wanted.module.split(/[/:]/).at(-1)!;
  return name.replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase()).replace(/^(?=\d)/, "_");
}
