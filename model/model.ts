// Asks a model, whether an endpoint or a command: without secrets, within a budget, and never twice for one prompt.
import { usableAnswer, type Answer } from "./answer.ts";
import { createBudget, type Budget, type BudgetOptions, type Usage } from "./budget.ts";
import { answerCache } from "./cache.ts";
import { commandBackend } from "./command.ts";
import { estimateTokens, transcript, type Backend, type Message, type Reply } from "./conversation.ts";
import { endpointBackend } from "./endpoint/endpoint.ts";
import { ModelError } from "./error.ts";
import { limiter } from "./limiter.ts";
import { withoutReasoning } from "./reasoning.ts";
import { redactSecrets } from "./secrets.ts";

export type { Answer } from "./answer.ts";
export type { Usage } from "./budget.ts";
export { estimateTokens, transcript, type Message } from "./conversation.ts";
export { ModelError } from "./error.ts";
export { isSecretFile, redactSecrets, restoreSecrets } from "./secrets.ts";

export interface ModelOptions extends BudgetOptions {
  /** A model at an OpenAI-compatible server. */
  name?: string;
  /** Default: `OPENAI_BASE_URL`. */
  baseUrl?: string;
  /** Default: `OPENAI_API_KEY`. */
  apiKey?: string;
  /** A shell command that reads a prompt and prints an answer. It outranks `name`. */
  command?: string;
  /** How many requests may be under way at once. Default: 4. */
  concurrency?: number;
  /** Told of long waits, and of answers to be wary of. */
  onNotice?: (notice: string) => void;
}

interface Settings extends ModelOptions {
  /** Where answers are kept. It is made when the first one comes. */
  cacheFolder?: string;
}

export interface Model {
  /** Safe to record: for a command, only the program's name. */
  name: string;
  /** Tells this model from any other. It may hold a key, so record only a hash of it. */
  identity: string;
  concurrency: number;
  /** It throws ModelError. Put fixed text first and what varies last, so that servers can reuse the prefix. */
  ask(messages: readonly Message[]): Promise<Answer>;
  spent(): Usage;
  /** Another model at the same server, which draws on the same budget. */
  sibling(name: string): Model;
}

const ANSWER_LIMIT = 16_000;
const REASONING_LIMIT = 64_000;
const FAILURES_BEFORE_STOP = 8;

/** Undefined unless a model is named: a key in the environment is not enough. Nothing is sent until `ask`. */
export function openModel(options: Settings): Model | undefined {
  return options.command || options.name ? modelWithin(createBudget(options), options) : undefined;
}

function modelWithin(budget: Budget, options: Settings): Model {
  const { concurrency = 4, onNotice } = options;
  const apiKey = options.apiKey ?? process.env["OPENAI_API_KEY"];
  const { name, identity, backend } = backendFor({ ...options, apiKey });
  const cache = answerCache(options.cacheFolder, identity);
  const inTurn = limiter(concurrency);
  // Servers echo keys in errors. A short key is a placeholder, such as "ollama", and may well be a word of the code.
  const hideKey = (text: string): string => (apiKey && apiKey.length >= 12 ? text.replaceAll(apiKey, "[key]") : text);
  let stopped: ModelError | undefined;
  let failuresInARow = 0;

  async function ask(conversation: readonly Message[]): Promise<Answer> {
    const whole = transcript(conversation);
    const messages = conversation.map(({ role, content }) => ({
      role,
      content: hideKey(redactSecrets(content, whole)),
    }));
    const answer = await cache.remember(messages, () => inTurn(() => askAnew(messages)));
    if (answer.cached) budget.noteCached();
    if (answer.doubt) onNotice?.(answer.doubt);
    return answer;
  }

  async function askAnew(messages: Message[]): Promise<Answer> {
    try {
      let reply = await request(messages, ANSWER_LIMIT);
      const spentOnReasoning = reply.ending === "length" && reply.text === "";
      if (spentOnReasoning) reply = await request(messages, REASONING_LIMIT);
      const answer = usableAnswer(reply, messages);
      failuresInARow = 0;
      return answer;
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      const failure = new ModelError(error.kind, hideKey(error.message));
      if (failure.kind === "billing" || failure.kind === "unreachable") stopped ??= failure;
      if (failure.kind === "no-answer" && ++failuresInARow >= FAILURES_BEFORE_STOP)
        stopped ??= new ModelError("unreachable", `${failuresInARow} requests in a row failed: ${failure.message}`);
      throw failure;
    }
  }

  async function request(messages: Message[], wanted: number): Promise<Reply> {
    const inputTokens = estimateTokens(messages);
    const grant = await budget.reserve(inputTokens, wanted);
    let reply: Reply | undefined;
    try {
      if (stopped) throw stopped;
      reply = await backend(messages, grant.answerLimit);
    } finally {
      grant.settle(reply && (reply.tokens ?? { inputTokens, outputTokens: estimateTokens(reply.text) }));
    }
    if (reply.ending === "length" && grant.answerLimit < wanted) throw budget.exhausted();
    return { ...reply, text: hideKey(withoutReasoning(reply.text)) };
  }

  return {
    name,
    identity,
    concurrency,
    ask,
    spent: budget.spent,
    sibling: (other) => modelWithin(budget, { ...options, name: other, command: undefined }),
  };
}

function backendFor(options: ModelOptions): { name: string; identity: string; backend: Backend } {
  const { command, name = "", apiKey, onNotice } = options;
  if (command) return { identity: command, ...commandBackend(command) };
  const baseUrl = options.baseUrl ?? process.env["OPENAI_BASE_URL"];
  return { name, identity: `${name} at ${baseUrl}`, backend: endpointBackend({ name, baseUrl, apiKey, onNotice }) };
}
