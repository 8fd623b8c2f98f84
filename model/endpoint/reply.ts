import * as z from "zod";
import type { Reply } from "../conversation.ts";
import { failureIn, type Failure } from "./failure.ts";

const parts = z
  .array(z.object({ text: z.string().catch("") }))
  .transform((all) => all.map(({ text }) => text).join(""));

/** `reasoning` and `reasoning_content` are left unread. */
const messageSchema = z.object({ content: z.union([z.string(), parts]).nullish(), refusal: z.string().nullish() });

/** A whole completion, or one event of a stream. */
const chunkSchema = z.object({
  error: z.unknown().optional(),
  usage: z.object({ prompt_tokens: z.number().positive(), completion_tokens: z.number() }).optional().catch(undefined),
  choices: z
    .array(
      z.object({
        message: messageSchema.nullish(),
        delta: messageSchema.nullish(),
        finish_reason: z.string().nullish(),
        error: z.unknown().optional(),
      }),
    )
    .nullish(),
});
type Chunk = z.infer<typeof chunkSchema>;

/** Reads a response with status 200, streamed or not. A Failure is one that held an error, or broke off. */
export function readReply(body: string): Reply | Failure {
  const events = Array.from(body.matchAll(/(?:^|\n)data:([^\r\n]*)/g), (match) => match[1]!.trim());
  const chunks = parseChunks(events.length > 0 ? events.filter((event) => event && event !== "[DONE]") : [body]);
  if (!chunks) return failureIn(`the response is not a JSON chat completion: ${body.slice(0, 100)}`);

  const choices = chunks.flatMap((chunk) => chunk.choices?.[0] ?? []);
  const error = [...chunks, ...choices].find((part) => part.error)?.error;
  if (error) return failureIn(error);
  const finish = choices.findLast((choice) => choice.finish_reason)?.finish_reason;
  if (events.length > 0 && !finish && !events.includes("[DONE]")) return failureIn("the answer broke off");

  const messages = choices.map((choice) => choice.delta ?? choice.message);
  const refusal = messages.map((message) => message?.refusal ?? "").join("");
  const usage = chunks.findLast((chunk) => chunk.usage)?.usage;
  return {
    text: refusal || messages.map((message) => message?.content ?? "").join(""),
    tokens: usage && { inputTokens: usage.prompt_tokens, outputTokens: usage.completion_tokens },
    ending: refusal ? "refused" : finish === "length" ? "length" : finish === "content_filter" ? "filtered" : "done",
  };
}

function parseChunks(texts: string[]): Chunk[] | undefined {
  try {
    return texts.map((text) => chunkSchema.parse(JSON.parse(text)));
  } catch {
    return undefined;
  }
}
