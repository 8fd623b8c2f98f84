import OpenAI, { APIError } from "openai";
import type { ChatCompletionCreateParams } from "openai/resources/chat/completions";
import type { Message } from "../conversation.ts";
import { ModelError } from "../error.ts";
import { failureIn, retryAfter, type Failure } from "./failure.ts";

/** Resolves to the body of a successful response, as text: servers stream or not as they please. */
export type Post = (request: { model: string; messages: readonly Message[] }) => Promise<string | Failure>;

/** The SDK keeps only a body's `error` key, and vLLM and Gemini put their reason elsewhere. */
class Client extends OpenAI {
  protected override makeStatusError(
    status: number,
    body: object,
    text: string | undefined,
    headers: Headers,
  ): APIError {
    return new APIError(status, body ?? { message: text }, text, headers);
  }
}

export function connect({ baseUrl, apiKey }: { baseUrl?: string; apiKey?: string }): Post {
  if (!baseUrl && !apiKey)
    throw new ModelError("unreachable", "no model server is named. Set OPENAI_BASE_URL, OPENAI_API_KEY, or both.");
  if (baseUrl && !(/^https?:\/\//i.test(baseUrl) && URL.canParse(baseUrl)))
    throw new ModelError("unreachable", "OPENAI_BASE_URL is not a URL. Give one such as http://127.0.0.1:11434/v1.");
  // The SDK insists on a key, which a local server does not need. Its log would hold the prompts.
  const client = new Client({ baseURL: baseUrl, apiKey: apiKey || "none", maxRetries: 0, logLevel: "off" });

  return async (request) => {
    try {
      const response = await client.chat.completions.create(request as ChatCompletionCreateParams).asResponse();
      return await response.text();
    } catch (error) {
      if (!(error instanceof APIError) || error.status === undefined) return { message: rootCause(error), labels: [] };
      const { status, headers, error: body } = error as APIError<number, Headers>;
      return { ...failureIn(body), status, retryAfterMs: retryAfter(headers) };
    }
  };
}

function rootCause(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof AggregateError) return rootCause(error.errors[0]);
  return error.cause ? rootCause(error.cause) : error.message;
}
