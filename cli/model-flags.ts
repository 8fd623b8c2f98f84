import { InvalidArgumentError, Option, type Command } from "commander";
import { count } from "../codemods/source/text/wording.ts";
import type { Prices } from "../model/budget.ts";
import type { ModelOptions, Usage } from "../model/model.ts";
import { printable } from "../review/terminal/colour.ts";
import { wholeNumber } from "./command.ts";
import { warn } from "./output.ts";

export interface ModelFlags {
  model?: string;
  modelCommand?: string;
  noModel?: boolean;
  maxTokens?: number;
  maxCost?: number;
  prices?: Prices;
  concurrency?: number;
}

/** Adds the flags that name a model and bound what it may spend. */
export function withModelFlags(command: Command): Command {
  // As a negation it would share `--model`'s value, and lose to a `--model` that comes after it.
  const noModel = Object.assign(new Option("--no-model", "use no model, even if one is named"), { negate: false });
  return command
    .option("--model <name>", "a model at OPENAI_BASE_URL (default: LIKEWISE_MODEL)")
    .option("--model-command <command>", "a program that reads a prompt and prints an answer")
    .addOption(noModel)
    .option("--max-tokens <n>", "stop before using more tokens than this", wholeNumber)
    .option("--max-cost <amount>", "stop before costing more than this (needs --prices)", amount)
    .option("--prices <in,out>", "the price of a million tokens, sent and received", prices)
    .option("--concurrency <n>", "requests at once (default: 4)", wholeNumber);
}

export function modelOptionsOf(flags: ModelFlags): ModelOptions {
  if (flags.noModel) return {};
  const { model, modelCommand, maxTokens, maxCost, prices, concurrency } = flags;
  const name = model ?? process.env["LIKEWISE_MODEL"];
  const onNotice = (notice: string): void => warn(`warning: ${printable(notice)}`);
  return { name, command: modelCommand, maxTokens, maxCost, prices, concurrency, onNotice };
}

/** `3 calls, 12,400 tokens, cost 0.04; 2 answers from the cache` */
export function describeUsage({ calls, cachedCalls, inputTokens, outputTokens, cost }: Usage): string {
  const paid = `${count(calls, "call")}, ${count(inputTokens + outputTokens, "token")}`;
  return paid + describeCost(cost) + (cachedCalls > 0 ? `; ${count(cachedCalls, "answer")} from the cache` : "");
}

/** `, cost 1.25`, in whatever currency `--prices` was given; nothing where it was not. */
export function describeCost(cost: number | undefined): string {
  return cost === undefined ? "" : `, cost ${cost.toFixed(cost < 0.1 ? 4 : 2)}`;
}

/** `about 23,000 tokens`, for an estimate. */
export function roughly(quantity: number, noun: string): string {
  return `about ${count(Number(quantity.toPrecision(2)), noun)}`;
}

function amount(value: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(value)) throw new InvalidArgumentError("Give a number, such as 2.50.");
  return Number(value);
}

function prices(value: string): Prices {
  const [input, output, ...more] = value.split(",");
  if (!input || !output || more.length > 0) throw new InvalidArgumentError("Give two prices, such as 1.25,10.");
  return { input: amount(input), output: amount(output) };
}
