import type { Tokens } from "./conversation.ts";
import { ModelError } from "./error.ts";

/** The price of a million tokens, in any one currency. */
export interface Prices {
  input: number;
  output: number;
}

export interface BudgetOptions {
  /** A cap on the tokens, sent and received, of one run. */
  maxTokens?: number;
  /** A cap on the cost of one run. It needs `prices`. */
  maxCost?: number;
  prices?: Prices;
}

export interface Usage extends Tokens {
  /** Requests that were paid for. */
  calls: number;
  /** Answers that came from the cache, and count for no tokens here. */
  cachedCalls: number;
  /** Known only where prices were given. */
  cost?: number;
}

export interface Budget {
  /** Sets aside the most that a request can use, so that requests under way together cannot pass the cap. */
  reserve: (inputTokens: number, wanted: number) => Promise<Grant>;
  exhausted: () => ModelError;
  noteCached: () => void;
  spent: () => Usage;
}

interface Grant {
  answerLimit: number;
  /** Swaps what was set aside for what was used: nothing, if the request failed. */
  settle: (used: Tokens | undefined) => void;
}

const SHORTEST_ANSWER = 200;

export function createBudget({ maxTokens = Infinity, maxCost, prices }: BudgetOptions): Budget {
  if (maxCost !== undefined && !prices)
    throw new ModelError("budget", "a cap on cost needs the model's prices. Give --prices IN,OUT too.");
  const used = { calls: 0, cachedCalls: 0, inputTokens: 0, outputTokens: 0 };
  const held = new Set<Tokens>();
  const waiting: (() => void)[] = [];

  async function reserve(inputTokens: number, wanted: number): Promise<Grant> {
    // Requests under way seldom use all that they hold, so wait for them before making do with less.
    while (roomAfter(inputTokens) < wanted && held.size > 0) await new Promise<void>((wake) => waiting.push(wake));
    const answerLimit = Math.min(wanted, Math.floor(roomAfter(inputTokens)));
    if (answerLimit < SHORTEST_ANSWER) throw exhausted();
    const hold = { inputTokens, outputTokens: answerLimit };
    held.add(hold);
    return { answerLimit, settle: (tokens) => settle(hold, tokens) };
  }

  function settle(hold: Tokens, tokens: Tokens | undefined): void {
    held.delete(hold);
    if (tokens) Object.assign(used, addTokens(used, tokens), { calls: used.calls + 1 });
    for (const wake of waiting.splice(0)) wake();
  }

  /** How many tokens of answer the caps leave to a prompt of this size. */
  function roomAfter(inputTokens: number): number {
    const total = [...held, { inputTokens, outputTokens: 0 }].reduce(addTokens, used);
    const byTokens = maxTokens - total.inputTokens - total.outputTokens;
    if (maxCost === undefined || !prices) return byTokens;
    const money = maxCost - costOf(total, prices);
    return money <= 0 ? 0 : Math.min(byTokens, (money * 1e6) / prices.output);
  }

  function exhausted(): ModelError {
    const caps = [
      maxTokens < Infinity && `--max-tokens ${maxTokens}`,
      maxCost !== undefined && `--max-cost ${maxCost}`,
    ];
    return new ModelError(
      "budget",
      `the budget (${caps.filter(Boolean).join(", ")}) has no room for the next request. ` +
        "Run again, or raise it, to go on: answers so far are kept.",
    );
  }

  return {
    reserve,
    exhausted,
    noteCached: () => (used.cachedCalls += 1),
    spent: () => ({ ...used, ...(prices && { cost: costOf(used, prices) }) }),
  };
}

export function costOf({ inputTokens, outputTokens }: Tokens, prices: Prices): number {
  return (inputTokens * prices.input + outputTokens * prices.output) / 1e6;
}

export function addTokens(a: Tokens, b: Tokens): Tokens {
  return { inputTokens: a.inputTokens + b.inputTokens, outputTokens: a.outputTokens + b.outputTokens };
}
