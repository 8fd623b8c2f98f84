// A `require` that reaches the recipe's own files and jscodeshift, and nothing else.
import { PROVIDED_MODULES } from "../jscodeshift/runtime/jscodeshift.ts";

interface Module {
  exports: unknown;
  meta: object;
}

export type ModuleBody = (exports: unknown, require: (request: string) => unknown, module: Module) => void;

const ENDINGS = ["", ".js", ".cjs", ".mjs", ".ts", ".cts", ".mts", ".tsx", ".json"];

/** Runs `entry` and what it imports, and returns its exports. */
export function loadModules(entry: string, bodies: ReadonlyMap<string, ModuleBody>): unknown {
  const loaded = new Map<string, Module>();

  function load(request: string, from: string): unknown {
    const provided = PROVIDED_MODULES.get(request);
    if (provided) return provided;
    const path = candidates(request, from).find((candidate) => bodies.has(candidate));
    if (path === undefined) {
      throw new Error(
        `${from} imports "${request}". A confined transform may import only jscodeshift and files of its own recipe; --trust lifts that`,
      );
    }
    if (!loaded.has(path)) {
      const module = { exports: {}, meta: {} };
      loaded.set(path, module);
      bodies.get(path)!.call(module.exports, module.exports, (next) => load(next, path), module);
    }
    return loaded.get(path)!.exports;
  }

  return load(`./${entry}`, "recipe.yaml");
}

function candidates(request: string, from: string): string[] {
  if (!/^\.\.?(?:\/|$)/.test(request)) return [];
  const parts = from.split("/").slice(0, -1);
  for (const part of request.split("/")) {
    if (part === ".." && parts.pop() === undefined) return [];
    if (part !== ".." && part !== "." && part !== "") parts.push(part);
  }
  const path = parts.join("/");
  const stems = [path, path.replace(/js$/, "ts"), [...parts, "index"].join("/")];
  return stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending));
}
