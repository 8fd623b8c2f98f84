import { setTimeout as sleep } from "node:timers/promises";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { openModel } from "../../model/model.ts";
import { startModelServer } from "../support/model-server.ts";

vi.mock("node:timers/promises", () => ({ setTimeout: vi.fn(async () => {}) }));
beforeEach(() => void vi.mocked(sleep).mockClear());

async function serve(script, options = {}) {
  const server = await startModelServer(script);
  const model = openModel({ ...server.options, ...options });
  return { ...server, model, ask: (content = "Say hello.") => model.ask([{ role: "user", content }]) };
}
const failure = (status, error, headers = {}) => ({ status, body: { error }, headers });
const pauses = () => vi.mocked(sleep).mock.calls.map(([pause]) => pause);

describe("the request", () => {
  test("is a streamed chat completion with few parameters, no schema, and a placeholder for a missing key", async () => {
    const { ask, requests } = await serve(["Hello."]);
    expect(await ask()).toEqual({ text: "Hello.", cached: false, inputTokens: 3, outputTokens: 2 });
    expect(requests[0]).toMatchObject({ url: "/v1/chat/completions", headers: { authorization: "Bearer none" } });
    expect(requests[0].body).toEqual({
      model: "scripted",
      messages: [{ role: "user", content: "Say hello." }],
      stream: true,
      stream_options: { include_usage: true },
      temperature: 0,
      max_tokens: 16_000,
    });
  });

  test("carries the key, which an error that echoes it does not repeat", async () => {
    const apiKey = "a-key-made-up-for-this-test";
    const { ask, requests } = await serve([failure(401, { message: `Incorrect key: ${apiKey}` })], { apiKey });
    await expect(ask()).rejects.toMatchObject({ kind: "unreachable", message: expect.stringContaining("key: [key]") });
    expect(requests.map(({ headers }) => headers.authorization)).toEqual([`Bearer ${apiKey}`]);
  });

  test("drops or swaps each parameter that a reasoning model refuses, once", async () => {
    const { ask, requests } = await serve(({ body }) => {
      const param = ["temperature", "max_tokens"].find((name) => name in body);
      return param ? failure(400, { message: "Unsupported parameter.", param }) : "Hello.";
    });
    await ask("one");
    await ask("two");
    expect(requests).toHaveLength(4);
    expect(Object.keys(requests[3].body)).toEqual([
      "model",
      "messages",
      "stream_options",
      "stream",
      "max_completion_tokens",
    ]);
  });

  test.each([
    ["stream_options", [{ error: { code: 400, message: 'Unknown name "stream_options": Cannot find field.' } }]],
    ["stream", { error: { message: "Your organization must be verified.", param: "stream" } }],
    ["max_tokens", { message: "maximum context length is 8192 (12 in the messages, 16000 in the completion)" }],
  ])("goes without %s where the server complains of it", async (name, complaint) => {
    const { ask, requests } = await serve(({ body }) => (name in body ? { status: 400, body: complaint } : "Hello."));
    const answers = await Promise.all([ask("one"), ask("two")]);
    expect(answers.map(({ text }) => text)).toEqual(["Hello.", "Hello."]);
    expect(requests).toHaveLength(4);
  });
});

describe("an answer", () => {
  test("may be plain JSON although a stream was asked for, with its content in parts", async () => {
    const choices = [{ message: { content: [{ text: "Hel" }, { text: "lo." }] }, finish_reason: "stop" }];
    const { ask } = await serve([{ status: 200, body: `\n\n${JSON.stringify({ choices })}` }]);
    expect((await ask()).text).toBe("Hello.");
  });

  test("may come after blank lines and comments that keep the connection open", async () => {
    const event = JSON.stringify({ choices: [{ delta: { content: "a\u2028data: b" }, finish_reason: "stop" }] });
    const { ask } = await serve([
      (response) => {
        response.writeHead(200, { "content-type": "text/event-stream" }).write("\n\n: processing\r\n\r\n");
        setImmediate(() => response.end(`data: ${event}\r\n\r\ndata: [DONE]\r\n\r\n`));
      },
    ]);
    expect((await ask()).text).toBe("a\u2028data: b");
  });

  test("has its tokens estimated where the server counts none", async () => {
    const { ask, model } = await serve([{ message: { content: "12345678" }, usage: null }]);
    await ask("1234");
    expect(model.spent()).toEqual({ calls: 1, cachedCalls: 0, inputTokens: 1, outputTokens: 2 });
  });

  test.each([
    [{ content: "Yes.", reasoning: "Hm." }, "Yes."],
    [{ content: "Yes.", reasoning_content: "Hm." }, "Yes."],
    [{ content: "\n<think>Hm.</think>\n\nYes." }, "Yes."],
    [{ content: "Hm, ```a``` perhaps.\n</think>\nYes." }, "Yes."],
    [{ content: "<think>Hm.</think>\n```\n<think>a</think>\n```" }, "```\n<think>a</think>\n```"],
    [{ content: "```jsx\n</think>\n```" }, "```jsx\n</think>\n```"],
    [{ content: 'text.split("</think>")' }, 'text.split("</think>")'],
  ])("loses its reasoning and nothing else: %j", async (message, text) => {
    const { ask } = await serve([{ message }]);
    expect((await ask()).text).toBe(text);
  });

  test("is asked for again with more room when reasoning used it all", async () => {
    const { ask, requests, model } = await serve([{ message: { content: "<think>Hm" }, finish: "length" }, "Yes."]);
    expect((await ask()).text).toBe("Yes.");
    expect(requests.map(({ body }) => body.max_tokens)).toEqual([16_000, 64_000]);
    expect(model.spent().calls).toBe(2);
  });

  test.each([
    ["null content", { message: { content: null } }, /empty/],
    ["no choices", { status: 200, body: { id: "x" } }, /empty/],
    ["a refusal", { message: { content: null, refusal: "I will not." } }, /refused: I will not/],
    ["a cut answer", { message: { content: "Hel" }, finish: "length" }, /cut short/],
    ["only reasoning", { message: { reasoning: "Hm" }, finish: "length" }, /reasoning left nothing/],
    ["a filtered answer", { message: { content: "Hel" }, finish: "content_filter" }, /content filter/],
    ["a page", { status: 200, body: "<html>Sign in</html>" }, /not a JSON chat completion: <html>/],
    ["an error", failure(200, { code: 502, message: "Provider down" }), /502: Provider down/],
    ["an error in a stream", { status: 200, body: 'data: {"error":"Out of memory"}\n\n' }, /Out of memory/],
    ["half a stream", { status: 200, body: 'data: {"choices":[{"delta":{"content":"He"}}]}\n\n' }, /broke off/],
  ])("is not %s, whatever the status says", async (_, reply, message) => {
    const { ask } = await serve([reply]);
    await expect(ask()).rejects.toMatchObject({ kind: "no-answer", message: expect.stringMatching(message) });
  });

  test("is refused when the server read only a window's worth of the prompt", async () => {
    const { ask } = await serve([
      { message: { content: "Yes." }, usage: { prompt_tokens: 2050, completion_tokens: 2 } },
    ]);
    await expect(ask("word ".repeat(4000))).rejects.toMatchObject({ kind: "overflow" });
    expect((await ask("word ".repeat(2000))).doubt).toBeUndefined();
  });

  test("is doubted aloud when the server's count is too low for any window", async () => {
    const onNotice = vi.fn();
    const usage = { prompt_tokens: 40, completion_tokens: 2 };
    const { ask } = await serve([{ message: { content: "Yes." }, usage }], { onNotice });
    const { doubt } = await ask("word ".repeat(4000));
    expect(doubt).toMatch(/read 40 tokens of a prompt of about 5000/);
    expect(onNotice).toHaveBeenCalledWith(doubt);
  });
});

describe("a failure", () => {
  test.each([408, 409, 429, 500, 503, "a cut connection"])("that may pass is retried: %s", async (status) => {
    const first = typeof status === "number" ? failure(status, { message: "Busy" }) : (response) => response.destroy();
    const { ask, requests } = await serve([first, "Hello."]);
    expect((await ask()).text).toBe("Hello.");
    expect(requests).toHaveLength(2);
  });

  test("is retried three times in all, by one layer, with growing pauses", async () => {
    const { ask, requests } = await serve([failure(500, { message: "Broken" })]);
    await expect(ask()).rejects.toMatchObject({ kind: "no-answer", stopsRun: false });
    expect(requests).toHaveLength(4);
    expect(pauses()).toEqual(pauses().toSorted((a, b) => a - b));
  });

  test("is waited out for as long as Retry-After says, and the user is told", async () => {
    const onNotice = vi.fn();
    const { ask } = await serve([failure(429, { message: "Slow" }, { "retry-after": "90" }), "Hello."], { onNotice });
    await ask();
    expect(pauses()).toEqual([90_000]);
    expect(onNotice).toHaveBeenCalledWith("the server asks for a wait of 90 s (Slow)");
  });

  test.each([
    ["billing", failure(429, { message: "Quota", type: "insufficient_quota" })],
    ["billing", failure(429, { message: "Quota", code: "insufficient_quota" })],
    ["billing", failure(402, { message: "Insufficient credits" })],
    ["billing", failure(200, { message: "Insufficient credits", code: 402 })],
    ["unreachable", failure(404, "model not found")],
    ["unreachable", failure(429, { message: "Daily limit" }, { "retry-after": "86400" })],
  ])("of kind %s stops every later request: %j", async (kind, reply) => {
    const { ask, requests } = await serve([reply]);
    await expect(ask("one")).rejects.toMatchObject({ kind, stopsRun: true });
    await expect(ask("two")).rejects.toMatchObject({ kind });
    expect(requests).toHaveLength(1);
  });

  test("that keeps coming stops the run too", async () => {
    const { ask, requests } = await serve([failure(400, { message: "No" })], { concurrency: 1 });
    const results = await Promise.allSettled(Array.from({ length: 20 }, (_, n) => ask(`request ${n}`)));
    expect(results.at(-1).reason).toMatchObject({ kind: "unreachable" });
    expect(requests).toHaveLength(8);
  });

  test.each([
    failure(400, { message: "Too long", code: "context_length_exceeded" }),
    failure(500, { message: "Too long", type: "exceed_context_size_error" }),
    { status: 400, body: { object: "error", message: "This model's maximum context length is 4096 tokens." } },
  ])("is known for an overflow, and not retried: %j", async (reply) => {
    const { ask, requests } = await serve([reply]);
    await expect(ask()).rejects.toMatchObject({ kind: "overflow", stopsRun: false });
    expect(requests).toHaveLength(1);
  });

  test("to connect names the server and the remedy", async () => {
    const { ask, baseUrl } = await serve([(response) => response.destroy()]);
    await expect(ask()).rejects.toThrow(`cannot reach the model server at ${new URL(baseUrl).origin}`);
  });
});
