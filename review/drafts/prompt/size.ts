import { estimateTokens } from "../../../model/conversation.ts";

/** The most that each part of a prompt may take, in characters. */
export interface Room {
  file: number;
  example: number;
  examples: number;
  signatures: number;
}

export const USUAL_ROOM: Room = { file: 16_000, example: 2400, examples: 3, signatures: 3000 };
/** For a model whose window the usual prompt overflowed. */
export const TIGHT_ROOM: Room = { file: 4000, example: 1200, examples: 1, signatures: 0 };

const TOKENS_AROUND_FILE = 1200;
export const TOKENS_OF_ANSWER = 400;

/** What drafting a file takes, judged without writing its prompt. */
export function roughTokens(text: string): number {
  return TOKENS_AROUND_FILE + estimateTokens(text.slice(0, USUAL_ROOM.file)) + TOKENS_OF_ANSWER;
}
