import type { ZodObject, output } from "zod";

/** What a tool may write, as its description says it. */
export const EFFECTS = {
  none: "Changes no files.",
  recipe: "Writes under .likewise/, and no source file.",
  source: "Writes source files.",
};

export interface Tool {
  description: string;
  effect: keyof typeof EFFECTS;
  input: ZodObject;
  /** It runs at the project's root. */
  run(input: unknown): Promise<object>;
}

export function tool<Input extends ZodObject>(
  effect: Tool["effect"],
  description: string,
  input: Input,
  run: (input: output<Input>) => Promise<object>,
): Tool {
  return { effect, description, input, run: async (given) => run(input.parse(given)) };
}
