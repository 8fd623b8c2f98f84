import { estimateTokens, type Message, type Reply, type Tokens } from "./conversation.ts";
import { ModelError } from "./error.ts";

export interface Answer extends Tokens {
  /** Never empty, and without the model's reasoning. */
  text: string;
  /** It was paid for earlier; its tokens are those that it took then. */
  cached: boolean;
  /** Why the answer may not be what the whole prompt would have got. */
  doubt?: string;
}

const SMALLEST_WINDOW = 2048;
const WIDEN = "Give the model a larger context window (for Ollama, set OLLAMA_CONTEXT_LENGTH).";

/** Servers send many things with status 200 that are no answer. Those throw ModelError. */
export function usableAnswer({ text, tokens, ending }: Reply, messages: readonly Message[]): Answer {
  if (ending === "refused") throw new ModelError("no-answer", `the model refused: ${text}`);
  if (ending === "filtered") throw new ModelError("no-answer", "the server's content filter stopped the answer");
  if (ending === "length") {
    const what = text ? "the answer was cut short at" : "the model's reasoning left nothing of";
    throw new ModelError("no-answer", `${what} its length limit`);
  }
  if (!text) throw new ModelError("no-answer", "the answer was empty; some servers do that when a prompt is too long");

  const sent = estimateTokens(messages);
  const counted = tokens ?? { inputTokens: sent, outputTokens: estimateTokens(text) };
  const answer = { text, cached: false, ...counted };
  if (counted.inputTokens >= sent * 0.55) return answer;

  // Ollama cuts a long prompt to half its window without a word. A count too low for any window is more likely
  // a server that leaves cached tokens out, so that answer is kept, with a warning.
  const shortfall = `the server read ${counted.inputTokens} tokens of a prompt of about ${sent}`;
  if (counted.inputTokens >= SMALLEST_WINDOW / 2 && sent > SMALLEST_WINDOW)
    throw new ModelError("overflow", `${shortfall}, so it was truncated. ${WIDEN}`);
  return { ...answer, doubt: `${shortfall}, so it may have been truncated. ${WIDEN}` };
}
