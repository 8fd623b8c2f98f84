// One file an answer, named by a hash of the model and the prompt. Neither the prompt nor the key is stored.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as z from "zod";
import type { Answer } from "./answer.ts";
import type { Message } from "./conversation.ts";

export interface AnswerCache {
  /** Calls `ask` only if this prompt has neither been answered nor is being answered now. */
  remember: (messages: readonly Message[], ask: () => Promise<Answer>) => Promise<Answer>;
}

const entrySchema = z.object({
  formatVersion: z.literal(1),
  answer: z.object({
    text: z.string(),
    inputTokens: z.number(),
    outputTokens: z.number(),
    doubt: z.string().optional(),
  }),
});

export function answerCache(folder: string | undefined, identity: string): AnswerCache {
  const underWay = new Map<string, Promise<Answer>>();
  return {
    async remember(messages, ask) {
      if (!folder) return ask();
      const hash = createHash("sha256").update(JSON.stringify([identity, messages]));
      const file = join(folder, `${hash.digest("hex").slice(0, 32)}.json`);
      const known = underWay.get(file) ?? readEntry(file);
      if (known) return { ...(await known), cached: true };

      const asking = ask().then((answer) => writeEntry(file, answer));
      underWay.set(file, asking);
      return asking.finally(() => underWay.delete(file));
    },
  };
}

/** An entry that is missing, damaged or another version's only costs a request. */
function readEntry(file: string): Omit<Answer, "cached"> | undefined {
  try {
    return entrySchema.parse(JSON.parse(readFileSync(file, "utf8"))).answer;
  } catch {
    return undefined;
  }
}

function writeEntry(file: string, answer: Answer): Answer {
  const partial = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(partial, JSON.stringify(entrySchema.parse({ formatVersion: 1, answer })));
  renameSync(partial, file);
  return answer;
}
