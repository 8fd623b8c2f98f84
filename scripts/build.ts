// Bundles the source into dist/. One bundle with lazy chunks starts several times sooner than hundreds of modules.
import { chmodSync, existsSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { bundleRunners } from "./bundle-runners.ts";

const LAYERS = ["cli", "review", "generator", "model", "codemods"].filter((layer) => existsSync(layer));

/** Small packages that nearly every run loads. The rest stay in node_modules. */
const INLINED = new Set(["commander", "diff", "ignore", "picocolors", "picomatch", "yaml", "zod"]);

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8")) as { dependencies: Record<string, string> };

for (const name of existsSync("dist") ? readdirSync("dist") : []) {
  if (name !== "types") rmSync(join("dist", name), { recursive: true });
}

await build({
  entryPoints: { likewise: "cli/main.ts", index: "index.ts", ...entryFiles() },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(dependencies).filter((name) => !INLINED.has(name)),
  // Inlined CommonJS packages still call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as __requireAt } from "node:module"; const require = __requireAt(import.meta.url);',
  },
  logLevel: "warning",
});
await bundleRunners();
chmodSync("dist/likewise.js", 0o755);

// The review page runs in a browser, with all that it needs inside.
await build({
  entryPoints: { page: "review/web/page/main.tsx", style: "review/web/page/main.css" },
  outdir: "dist/web",
  bundle: true,
  minify: true,
  format: "esm",
  logLevel: "warning",
});

/** `NAME.entry.ts` is the start of a worker or child process, and becomes `dist/NAME.js`. */
function entryFiles(): Record<string, string> {
  const files = LAYERS.flatMap((layer) =>
    readdirSync(layer, { recursive: true, encoding: "utf8" }).map((path) => join(layer, path)),
  );
  return Object.fromEntries(
    files.filter((path) => path.endsWith(".entry.ts")).map((path) => [basename(path, ".entry.ts"), path]),
  );
}
