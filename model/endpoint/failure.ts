// Reads the many forms of a server's error, and decides what each one means for the run.
import * as z from "zod";
import { ModelError } from "../error.ts";

export interface Failure {
  /** Absent where the connection failed or was cut. */
  status?: number;
  message: string;
  /** The error's `type` and `code`. */
  labels: string[];
  param?: string;
  retryAfterMs?: number;
}

const label = z.union([z.string(), z.number()]).optional().catch(undefined);
const text = z.string().optional().catch(undefined);
const errorSchema = z.object({ message: text, param: text, type: label, code: label });

const BILLING = /^(insufficient_quota|billing_hard_limit_reached|billing_not_active)$/;
const OVERFLOW = /context[ _](length|size|window)|maximum model length|prompt is too long|input token count/i;

/** The error may be the body itself, under `error`, a bare string there, or the first of a list. */
export function failureIn(body: unknown): Failure {
  if (Array.isArray(body)) return failureIn(body[0]);
  if (typeof body === "object" && body !== null && "error" in body && body.error) return failureIn(body.error);
  const { message, param, type, code } = errorSchema.safeParse(body).data ?? {};
  const said = message ?? (typeof body === "string" ? body : (JSON.stringify(body) ?? ""));
  return {
    // OpenRouter sends errors with status 200, and the real status as the code.
    status: typeof code === "number" && code >= 400 ? code : 500,
    message: said.replace(/\s+/g, " ").trim().slice(0, 500) || "no reason given",
    labels: [type, code].filter((value) => typeof value === "string"),
    param,
  };
}

/** Whether the same request may succeed a little later. */
export function isPassing(failure: Failure): boolean {
  const { status } = failure;
  if (isBilling(failure) || isOverflow(failure)) return false;
  return status === undefined || status >= 500 || [408, 409, 429].includes(status);
}

export function errorFor(failure: Failure, { name, baseUrl }: { name: string; baseUrl?: string }): ModelError {
  const { status, message } = failure;
  const server = baseUrl ? `the model server at ${new URL(baseUrl).origin}` : "the model server";
  const said = `(${status}: ${message})`;
  if (isBilling(failure))
    return new ModelError(
      "billing",
      `billing: the account is out of credit or quota ${said}. Top it up and run again.`,
    );
  if (isOverflow(failure))
    return new ModelError("overflow", `the prompt does not fit ${name}'s context window ${said}`);
  if (status === undefined)
    return new ModelError("unreachable", `cannot reach ${server} (${message}). Start it, or check OPENAI_BASE_URL.`);
  if (status === 401 || status === 403)
    return new ModelError("unreachable", `${server} refused the key ${said}. Check OPENAI_API_KEY.`);
  if (status === 404)
    return new ModelError(
      "unreachable",
      `${server} has no model "${name}" ${said}. Check the name, and OPENAI_BASE_URL, which mostly ends in /v1.`,
    );
  return new ModelError("no-answer", `${server} failed ${said}`);
}

export function retryAfter(headers: Headers): number | undefined {
  const milliseconds = Number.parseFloat(headers.get("retry-after-ms") ?? "");
  if (milliseconds >= 0) return milliseconds;
  const value = headers.get("retry-after") ?? "";
  const pause = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(pause) ? undefined : Math.max(pause, 0);
}

function isBilling({ status, labels, message }: Failure): boolean {
  return status === 402 || labels.some((value) => BILLING.test(value)) || /credit balance is too low/i.test(message);
}

function isOverflow({ status, labels, message }: Failure): boolean {
  return status === 413 || (status !== 429 && [...labels, message].some((value) => OVERFLOW.test(value)));
}
