export interface Message {
  role: "system" | "user" | "assistant";
  content: string;
}

export interface Tokens {
  inputTokens: number;
  outputTokens: number;
}

/** What a backend got for one request. Its tokens were paid for, whatever its text is worth. */
export interface Reply {
  text: string;
  /** Absent where the server counted none. */
  tokens?: Tokens;
  /** `length`: it reached the limit on the answer's size. */
  ending: "done" | "length" | "filtered" | "refused";
}

/** Sends one request to an endpoint or a command. It throws ModelError. */
export type Backend = (messages: readonly Message[], answerLimit: number) => Promise<Reply>;

/** About four characters a token; most tokenizers take a run of indentation as one, and other scripts letter by letter. */
export function estimateTokens(prompt: string | readonly Message[]): number {
  if (typeof prompt !== "string") return prompt.reduce((sum, { content }) => sum + estimateTokens(content), 0);
  return Math.ceil(Buffer.byteLength(prompt.replace(/[ \t]{2,}/g, "  ")) / 4);
}

/** A conversation as one text, for a command to read or a person to inspect. */
export function transcript(messages: readonly Message[]): string {
  return messages.map(({ role, content }) => `===== ${role} =====\n${content}\n`).join("\n");
}
