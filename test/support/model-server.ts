// A scripted OpenAI-compatible server on loopback. It tests plumbing, and says nothing of any model's quality.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/**
 * `script` is a list of replies, whose last one repeats, or a function (it may be async) from the request and its
 * index to a reply. A request is `{ body, headers, url, prompt }`, where `prompt` is all the messages as one text.
 * A reply is one of:
 *
 * - the answer's text;
 * - `{ message, finish, usage }`, to shape the completion (`usage: null` sends none);
 * - `{ status, body, headers }`, sent as it is;
 * - a function, which is handed Node's response.
 *
 * Give `env` to the command, or `options` to `openModel`. The server stops when the test ends.
 */
export async function startModelServer(script) {
  const requests = [];
  const server = createServer((incoming, response) => void respond(incoming, response));

  async function respond(incoming, response) {
    const body = await json(incoming);
    const prompt = body.messages.map(({ content }) => content).join("\n");
    const request = { body, headers: incoming.headers, url: incoming.url, prompt };
    const index = requests.push(request) - 1;
    const reply = Array.isArray(script) ? script[Math.min(index, script.length - 1)] : await script(request, index);
    if (typeof reply === "function") return reply(response);
    if (reply.status) return sendRaw(response, reply);
    return sendCompletion(response, request, typeof reply === "string" ? { message: { content: reply } } : reply);
  }

  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const baseUrl = `http://127.0.0.1:${server.address().port}/v1`;
  return { requests, baseUrl, env: { OPENAI_BASE_URL: baseUrl }, options: { name: "scripted", baseUrl, apiKey: "" } };
}

function sendRaw(response, { status, body = "", headers }) {
  response.writeHead(status, { "content-type": "application/json", ...headers });
  response.end(typeof body === "string" ? body : JSON.stringify(body));
}

function sendCompletion(response, { body, prompt }, { message, finish = "stop", usage }) {
  const tokens = (text) => Math.ceil((text ?? "").length / 4);
  if (usage === undefined) usage = { prompt_tokens: tokens(prompt), completion_tokens: tokens(message.content) };
  if (!body.stream)
    return sendRaw(response, { status: 200, body: { choices: [{ message, finish_reason: finish }], usage } });

  const { content, ...rest } = message;
  const events = [
    ...[rest, ...(content?.match(/[^]{1,40}/gu) ?? []).map((piece) => ({ content: piece }))].map((delta) => ({
      choices: [{ delta }],
    })),
    { choices: [{ delta: {}, finish_reason: finish }] },
    ...(body.stream_options?.include_usage && usage ? [{ choices: [], usage }] : []),
  ];
  response.writeHead(200, { "content-type": "text/event-stream" });
  response.end(`${events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join("")}data: [DONE]\n\n`);
}
