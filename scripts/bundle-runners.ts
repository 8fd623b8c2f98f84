// The processes that do a run's work. Each is one CommonJS file, which Node loads in half the time of chunks.
// Those that run transforms have jscodeshift inside: a confined process may read no other file, and the parts of recast
// that we replace must be those of the version that was tested.
import { build, type BuildOptions, type Plugin } from "esbuild";

/** Stand-ins for what jscodeshift and recast load and, as they are used here, never need. */
const UNUSED = { esprima: "", "source-map": "" };
const NODE_MODULES = {
  fs: "",
  "flow-parser": "",
  os: 'exports.EOL = "\\n";',
  assert: 'exports.ok = (isTrue, message) => { if (!isTrue) throw new Error(message ?? "assertion failed"); };',
};

export async function bundleRunners(): Promise<void> {
  const shared: BuildOptions = { bundle: true, target: "node20", logLevel: "warning", mainFields: ["main"] };
  await Promise.all([
    build({
      ...shared,
      entryPoints: {
        "run-worker": "codemods/run/workers/run-worker.ts",
        "trusted-runner": "codemods/engines/jscodeshift/trusted-runner.ts",
        "confined-runner": "codemods/engines/confinement/confined-runner.ts",
      },
      outdir: "dist",
      outExtension: { ".js": ".cjs" },
      platform: "node",
      external: ["flow-parser", "@ast-grep/napi"],
      define: { "import.meta.url": "__fileUrl" },
      banner: { js: '"use strict"; const __fileUrl = require("node:url").pathToFileURL(__filename).href;' },
      plugins: [replacing(UNUSED)],
    }),
    build({
      ...shared,
      entryPoints: ["codemods/engines/confinement/sandbox.ts"],
      outfile: "dist/sandbox.js",
      platform: "neutral",
      format: "iife",
      globalName: "sandbox",
      define: { "process.env": "{}", "process.env.NODE_ENV": '"development"' },
      plugins: [replacing({ ...UNUSED, ...NODE_MODULES })],
    }),
  ]);
}

function replacing(modules: Record<string, string>): Plugin {
  const filter = new RegExp(`^(${Object.keys(modules).join("|")})$`);
  return {
    name: "replace-modules",
    setup(bundler) {
      bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: "replaced" }));
      bundler.onLoad({ filter, namespace: "replaced" }, ({ path }) => ({ contents: modules[path] }));
    },
  };
}
