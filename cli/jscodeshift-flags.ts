// The flags that jscodeshift's users know, on `likewise apply`.
import { readFileSync } from "node:fs";
import { type Command, Option } from "commander";
import { InputError } from "../codemods/errors.ts";
import type { ApplyOptions } from "../codemods/run/apply.ts";
import { nearMiss } from "../codemods/source/text/wording.ts";
import { repeated, wholeNumber } from "./command.ts";

export interface JscodeshiftFlags {
  transform?: string;
  print?: boolean;
  parser?: string;
  extensions?: string;
  ignorePattern?: string[];
  stdin?: boolean;
  cpus?: number;
  dry?: boolean;
  runInBand?: boolean;
}

/** Flags that ask for what likewise always does, or that only set how much jscodeshift prints. */
const NEEDLESS = ["--fail-on-error", "--babel", "--no-babel", "--gitignore", "-s, --silent", "-v, --verbose <level>"];

/** To pass these on in silence would change files that the user meant to spare, or read them wrongly. */
const UNSUPPORTED: Record<string, string> = {
  "--ignore-config": "Git's ignore files are always read; give other patterns with --ignore-pattern.",
  "--no-gitignore": "Name an ignored file or folder to have it taken.",
  "--parser-config": "The syntax is found for each file; a transform may also export a parser of its own.",
};

export function withJscodeshiftFlags(command: Command): Command {
  for (const flags of ["--dry", "--run-in-band", ...NEEDLESS]) command.addOption(new Option(flags).hideHelp());
  return command
    .optionsGroup("As in jscodeshift (any other --name=value is an option for a bare transform):")
    .option("-t, --transform <file>", "the transform; all arguments are then paths")
    .addOption(new Option("-p, --print", "print each changed file whole, and no patch").conflicts("json"))
    .addOption(
      new Option("--parser <name>", "the shape of a bare transform's tree").choices([
        "babel",
        "babylon",
        "flow",
        "ts",
        "tsx",
      ]),
    )
    .option("--extensions <list>", "take only files with these endings, such as ts,tsx")
    .option("--ignore-pattern <glob>", "leave out these files; may be repeated", repeated)
    .option("--stdin", "read more paths from standard input, one a line")
    .option("-c, --cpus <n>", "start at most this many workers", wholeNumber)
    .allowUnknownOption();
}

/** The recipe, the paths, and all else that these flags say about a run. */
export function jscodeshiftOptionsOf(command: Command): ApplyOptions {
  const flags = command.opts<JscodeshiftFlags>();
  const { operands, options } = sortArguments(command);
  const recipe = flags.transform ?? operands.shift();
  if (recipe === undefined)
    throw new InputError("name a recipe, rule file or transform: likewise apply RECIPE [PATH...]");

  const paths = [...operands, ...(flags.stdin ? readFileSync(0, "utf8").split(/\r?\n/).filter(Boolean) : [])];
  // An empty list of files means none, where no paths would mean the whole project.
  const extensions = flags.stdin && paths.length === 0 ? [] : flags.extensions?.split(",").map((each) => each.trim());
  return {
    recipe,
    paths,
    options,
    extensions,
    parser: flags.parser,
    ignores: flags.ignorePattern,
    workers: flags.runInBand ? 1 : flags.cpus,
    ...(flags.dry && { dryRun: true }),
  };
}

/** Unknown flags are read as jscodeshift reads them: values are JSON where they can be, and repeats make a list. */
function sortArguments(command: Command): { operands: string[]; options: Record<string, unknown> } {
  const typed = process.argv;
  const literal = new Set(typed.includes("--") ? typed.slice(typed.indexOf("--") + 1) : []);
  const isFlag = (word: string): boolean => /^--?[^\d-]/.test(word) && !literal.has(word);
  const operands: string[] = [];
  const values = new Map<string, unknown[]>();

  const words = command.args.filter((word) => word !== "--");
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (!isFlag(word)) {
      operands.push(word);
      continue;
    }
    const [flag = "", attached] = word.split(/=(.*)/s);
    refuseSlip(flag, command);
    const isNegated = flag.startsWith("--no-") && attached === undefined;
    // One of our own flags may have stood between this one and the next word.
    const isFollowed =
      words[0] !== undefined &&
      !isFlag(words[0]) &&
      typed.some((each, i) => each === word && typed[i + 1] === words[0]);
    const text = attached ?? (isFollowed && !isNegated ? words.shift() : undefined);
    const name = flag.replace(isNegated ? "--no-" : /^--?/, "");
    values.set(name, [...(values.get(name) ?? []), text === undefined ? !isNegated : valueOf(text)]);
  }
  return {
    operands,
    options: Object.fromEntries([...values].map(([name, all]) => [name, all.length > 1 ? all : all[0]])),
  };
}

/** A mistyped `--dry-run` that became an option would write the files. */
function refuseSlip(flag: string, command: Command): void {
  if (UNSUPPORTED[flag]) throw new InputError(`${flag} is not supported. ${UNSUPPORTED[flag]}`);
  const bare = (word: string): string => word.replace(/[-_]/g, "");
  const ours = ["--help", ...command.options.flatMap(({ long }) => long ?? [])];
  const near = bare(flag).length > 2 ? nearMiss(bare(flag), ours.map(bare)) : undefined;
  const meant = ours.find((long) => bare(long) === near);
  if (meant === flag) throw new InputError(`${flag} takes no value.`);
  if (meant) throw new InputError(`there is no flag ${flag}. Did you mean ${meant}?`);
}

function valueOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
