import { Command, InvalidArgumentError } from "commander";

/** Starts a command with what all of them have: `--json`, and examples at the end of `--help`. */
export function command(usage: string, description: string, ...examples: string[]): Command {
  const [name, ...positionals] = usage.split(" ");
  const created = new Command(name).description(description).option("--json", "print the result as JSON");
  created.showHelpAfterError(`See \`likewise ${name} --help\`.`);
  for (const positional of positionals) created.argument(positional);
  return created.addHelpText("after", `\nExample:\n${examples.map((example) => `  $ ${example}`).join("\n")}`);
}

/** Reads the value of a flag that counts something. */
export function wholeNumber(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError("Give a whole number from 1 up.");
  return Number(value);
}

/** Gathers the values of a flag that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
