// The inner layer of confinement: a context with nothing of Node in it. Only strings pass in and out.
import { readFileSync } from "node:fs";
import { Script, compileFunction, createContext } from "node:vm";
import { secondsFor } from "../../limits.ts";
import { exchange, receive } from "../jscodeshift/channel.ts";
import type { Setup } from "../jscodeshift/messages.ts";
import type { Sandbox } from "./sandbox.ts";

/** An Error made out here would lead back to this side through its constructor, so a string is thrown. */
const importModuleDynamically = (): never => {
  throw "a confined transform cannot use import()";
};

const context = createContext(Object.create(null) as object, {
  codeGeneration: { strings: false, wasm: false },
  microtaskMode: "afterEvaluate",
  importModuleDynamically,
});
/** Each use of a context's global is a call into Node, so those that parsing leans on are made local. */
const BUSY_GLOBALS = "Array, Boolean, Map, Math, Number, Object, RegExp, Set, String, Symbol, Infinity, NaN, undefined";
const code = `(() => { "use strict"; const { ${BUSY_GLOBALS} } = globalThis; ${readFileSync(process.argv[2]!, "utf8")}\nreturn sandbox; })()`;
const sandbox = new Script(code, { filename: "likewise", importModuleDynamically }).runInContext(context) as Sandbox;
const work = new Script("likewiseWork()", { importModuleDynamically });

const setup = receive();
for (const [path, text] of Object.entries((JSON.parse(setup) as Setup).modules ?? {})) {
  const options = { filename: path, parsingContext: context, importModuleDynamically };
  sandbox.define(path, compileFunction(text, ["exports", "require", "module"], options));
}
sandbox.connect(exchange);
// A promise that the transform rejected and dropped is its own affair.
process.on("unhandledRejection", () => {});

for (let message = setup; ; message = exchange(sandbox.reply())) {
  sandbox.accept(message);
  // The engine ends a transform that hangs. The timeout ends one that hangs after the engine itself was killed.
  work.runInContext(context, { timeout: 2000 * secondsFor(message.length) });
}
