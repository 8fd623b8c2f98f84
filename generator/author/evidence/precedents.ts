// Code that was in the new form before the recipe ran. It shows this project's way with variants that no example has.
import type { Example } from "../../examples/example.ts";
import { codeEditsOf, wordsIn } from "../../examples/line-edits.ts";
import { cluesIn } from "./clues.ts";
import type { Collector } from "./evidence.ts";
import { usages } from "./usages.ts";

export function precedents(examples: readonly Example[]): Collector {
  const edits = examples.flatMap(codeEditsOf);
  const old = new Set(edits.flatMap(({ removed }) => wordsIn(removed.join("\n"))));
  const written = new Set(edits.flatMap(({ added }) => added.flatMap(phrasesIn)));
  const reversed = examples.map(({ path, before, after }) => ({ path, before: after, after: before }));
  const { search, show } = usages(cluesIn(reversed).filter(({ word }) => !old.has(word)));
  return {
    see: ({ path, before }) =>
      search(path, before, (line, _, { word }) =>
        phrasesIn(line).some((phrase) => written.has(phrase) && wordsIn(phrase).includes(word)),
      ),
    show,
  };
}

/** A word alone may be anyone's, so it is taken with its neighbour: `store.read`, `read(`, `limit:`. */
function phrasesIn(line: string): string[] {
  return [...line.matchAll(/(?<![\w$])(?=([\w$]+(?:\.[\w$]+|[(:=<[])))/g)].map(([, phrase]) => phrase!);
}
