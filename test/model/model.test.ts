import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { modelOptionsOf, withModelFlags } from "../../cli/model-flags.ts";
import { openModel } from "../../model/model.ts";
import { startModelServer } from "../support/model-server.ts";
import { makeProject } from "../support/project.ts";

const say = (content) => [{ role: "user", content }];
const scratch = () => makeProject({}, { git: false }).root;

describe("naming a model", () => {
  const modelFor = (args, env = {}) => {
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const [name, value] of Object.entries({ LIKEWISE_MODEL: "", ...env })) vi.stubEnv(name, value);
    return openModel(modelOptionsOf(withModelFlags(new Command()).parse(args, { from: "user" }).opts()));
  };

  test.each([
    [[], { OPENAI_API_KEY: "present" }, undefined],
    [[], { LIKEWISE_MODEL: "small" }, "small"],
    [["--model", "large"], { LIKEWISE_MODEL: "small" }, "large"],
    [["--model-command", "TOKEN=hidden bin/ask --key hidden"], { LIKEWISE_MODEL: "small" }, "ask"],
    [["--no-model", "--model", "large", "--model-command", "cat"], { LIKEWISE_MODEL: "small" }, undefined],
  ])("%j with %j names %s", (args, env, name) => expect(modelFor(args, env)?.name).toBe(name));

  test("a cap on cost needs prices", () => {
    expect(() => modelFor(["--model", "large", "--max-cost", "1"])).toThrow("Give --prices");
  });
});

describe("the cache", () => {
  test("answers a repeated prompt, across runs and within one, and holds no key", async () => {
    const apiKey = "a-key-made-up-for-this-test";
    const server = await startModelServer([`Your key is ${apiKey}`]);
    const options = { ...server.options, apiKey, cacheFolder: scratch() };
    const first = openModel(options);
    await Promise.all([first.ask(say(`one ${apiKey}`)), first.ask(say(`one ${apiKey}`))]);
    const second = openModel(options);

    expect(await second.ask(say(`one ${apiKey}`))).toMatchObject({ text: "Your key is [key]", cached: true });
    expect(second.spent()).toEqual({ calls: 0, cachedCalls: 1, inputTokens: 0, outputTokens: 0 });
    expect(server.requests.map(({ prompt }) => prompt)).toEqual(["one [key]"]);
    const [entry] = readdirSync(options.cacheFolder);
    expect(readFileSync(join(options.cacheFolder, entry), "utf8")).not.toContain(apiKey);
  });

  test("keeps neither another model's answer, a non-answer nor a damaged entry", async () => {
    const server = await startModelServer([{ message: { content: null } }, "Hello."]);
    const cacheFolder = scratch();
    const model = openModel({ ...server.options, cacheFolder });
    await expect(model.ask(say("one"))).rejects.toThrow("empty");
    await model.ask(say("one"));
    await model.sibling("other").ask(say("one"));
    for (const entry of readdirSync(cacheFolder)) writeFileSync(join(cacheFolder, entry), "{");
    await model.ask(say("one"));
    expect(server.requests.map(({ body }) => body.model)).toEqual(["scripted", "scripted", "other", "scripted"]);
    expect(model.spent().calls).toBe(4);
  });
});

describe("the budget", () => {
  const askMany = (model) =>
    Promise.allSettled(Array.from({ length: 10 }, (_, n) => model.ask(say(String(n).repeat(4000)))));
  const wordy = ({ body }) => "a".repeat(4 * Math.min(500, body.max_tokens));

  test("holds requests made together to the cap on tokens", async () => {
    const server = await startModelServer(wordy);
    const model = openModel({ ...server.options, maxTokens: 5000 });
    const results = await askMany(model);
    expect(model.spent()).toMatchObject({ calls: 3, inputTokens: 3000, outputTokens: 1500 });
    expect(results.filter(({ reason }) => reason?.kind === "budget")).toHaveLength(7);
  });

  test("holds them to the cap on money", async () => {
    const server = await startModelServer(wordy);
    const model = openModel({ ...server.options, maxCost: 0.015, prices: { input: 2, output: 10 } });
    await askMany(model);
    expect(model.spent()).toMatchObject({ calls: 2, cost: 0.014 });
  });

  test("takes the blame for an answer that it cut short", async () => {
    const server = await startModelServer([{ message: { content: "Hel" }, finish: "length" }]);
    await expect(openModel({ ...server.options, maxTokens: 300 }).ask(say("one"))).rejects.toThrow("--max-tokens 300");
  });
});

test("requests overlap, up to the concurrency", async () => {
  const held = [];
  let most = 0;
  const server = await startModelServer(async () => {
    await new Promise((release) => {
      most = Math.max(most, held.push(release));
      if (held.length === 3) setTimeout(() => held.splice(0).forEach((go) => go()), 20);
    });
    return "Hello.";
  });
  const model = openModel({ ...server.options, concurrency: 3 });
  await Promise.all(Array.from({ length: 9 }, (_, n) => model.ask(say(`request ${n}`))));
  expect(most).toBe(3);
});

describe("a model command", () => {
  test("reads the conversation, without its secrets, and prints the answer", async () => {
    const messages = [{ role: "system", content: "Be brief." }, ...say('password = "tr0ub4dor-and-3"')];
    const { text } = await openModel({ command: "cat" }).ask(messages);
    expect(text).toMatch(/^===== system =====\nBe brief.\n\n===== user =====\npassword = "REDACTED_\w{4}"$/);
  });

  test("need not read the prompt", async () => {
    expect((await openModel({ command: "echo Hello." }).ask(say("word ".repeat(100_000)))).text).toBe("Hello.");
  });

  test.each([
    ["echo Tired >&2; exit 3", "no-answer", "status 3: Tired"],
    ["true", "no-answer", "empty"],
    ["yes", "no-answer", "without end"],
    ["./no-such-program", "unreachable", "status 127"],
  ])("`%s` fails as %s", async (command, kind, message) => {
    const asking = openModel({ command }).ask(say("one"));
    await expect(asking).rejects.toMatchObject({ kind, message: expect.stringContaining(message) });
  });
});
