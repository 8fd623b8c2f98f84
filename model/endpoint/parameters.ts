// Servers disagree on which parameters exist, so few are sent, and one that is refused is not sent again.
import type { Failure } from "./failure.ts";

export type Parameter = "stream_options" | "stream" | "temperature" | "max_tokens" | "max_completion_tokens";

/**
 * Streaming keeps Node's fetch from giving up on a slow answer. Ollama reads only `max_tokens`, and takes a missing
 * temperature as 1.
 */
export const FIRST_PARAMETERS: Parameter[] = ["stream_options", "stream", "temperature", "max_tokens"];

export function valuesOf(parameters: Parameter[], answerLimit: number): Record<string, unknown> {
  const values = {
    stream_options: { include_usage: true },
    stream: true,
    temperature: 0,
    max_tokens: answerLimit,
    max_completion_tokens: answerLimit,
  };
  return Object.fromEntries(parameters.map((name) => [name, values[name]]));
}

/** The parameters to try next, if the failure is a complaint about one of those sent. */
export function withoutRefused(sent: Parameter[], { status, param, message }: Failure): Parameter[] | undefined {
  if (status !== 400 && status !== 422) return undefined;
  // vLLM counts the answer's limit against the window, and names no field.
  const complaint = message.replace("in the completion", "max_tokens");
  const refused = sent.find((name) => name === param) ?? sent.find((name) => RegExp(`\\b${name}\\b`).test(complaint));
  if (!refused) return undefined;

  const rest = sent.filter((name) => name !== refused && !(refused === "stream" && name === "stream_options"));
  const isRenamed = refused === "max_tokens" && !/too large|at most|maximum/i.test(message);
  return isRenamed ? [...rest, "max_completion_tokens"] : rest;
}
