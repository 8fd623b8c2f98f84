// Chat Completions at any OpenAI-compatible server. This is the only layer that retries.
import { setTimeout as sleep } from "node:timers/promises";
import type { Backend, Message, Reply } from "../conversation.ts";
import { ModelError } from "../error.ts";
import type { Post } from "./client.ts";
import { errorFor, isPassing, type Failure } from "./failure.ts";
import { FIRST_PARAMETERS, valuesOf, withoutRefused, type Parameter } from "./parameters.ts";
import { readReply } from "./reply.ts";

export interface Endpoint {
  name: string;
  baseUrl?: string;
  apiKey?: string;
  onNotice?: (notice: string) => void;
}

const RETRIES = 3;
const FIRST_PAUSE_MS = 500;
const NOTICED_PAUSE_MS = 5000;
const LONGEST_PAUSE_MS = 600_000;

export function endpointBackend(endpoint: Endpoint): Backend {
  let connection: Promise<Post> | undefined;
  let accepted = FIRST_PARAMETERS;

  async function send(messages: readonly Message[], answerLimit: number, sent: Parameter[]): Promise<Reply | Failure> {
    connection ??= import("./client.ts").then(({ connect }) => connect(endpoint));
    const body = await (await connection)({ model: endpoint.name, messages, ...valuesOf(sent, answerLimit) });
    return typeof body === "string" ? readReply(body) : body;
  }

  return async (messages, answerLimit) => {
    for (let retries = 0; ;) {
      const sent = accepted;
      const result = await send(messages, answerLimit, sent);
      if ("ending" in result) return result;

      const fewer = withoutRefused(sent, result);
      if (fewer) {
        // Another request may have learned the same, or more, meanwhile.
        if (accepted === sent) accepted = fewer;
        continue;
      }
      const pause = result.retryAfterMs ?? FIRST_PAUSE_MS * 2 ** retries * (1 - Math.random() / 4);
      if (!isPassing(result) || retries++ === RETRIES) throw errorFor(result, endpoint);
      await waitOut(pause, result, endpoint);
    }
  };
}

async function waitOut(pause: number, failure: Failure, { onNotice }: Endpoint): Promise<void> {
  const request = `the server asks for a wait of ${Math.round(pause / 1000)} s (${failure.message})`;
  if (pause > LONGEST_PAUSE_MS) throw new ModelError("unreachable", `${request}. Run again later.`);
  if (pause >= NOTICED_PAUSE_MS) onNotice?.(request);
  await sleep(pause);
}
