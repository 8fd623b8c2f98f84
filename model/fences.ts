// Code goes to a model, and comes back, in Markdown's fenced blocks.

export interface FencedBlock {
  /** What follows the opening fence, such as `ts` or `yaml rules.yml`. */
  info: string;
  /** Each line with its `\n`. */
  text: string;
}

const BLOCK = /^(`{3,})([^`\n]*)\n([^]*?)^\1`* *$/gm;

/** The fence is longer than any in the text, so the text cannot close it. */
export function fenced(text: string, info = ""): string {
  const longest = (text.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${info}\n${text.replace(/\n$/, "")}\n${fence}`;
}

export function fencedBlocks(answer: string): FencedBlock[] {
  return Array.from(answer.matchAll(BLOCK), ([, , info = "", text = ""]) => ({ info: info.trim(), text }));
}

export function withoutFencedBlocks(answer: string): string {
  return answer.replace(BLOCK, "");
}
