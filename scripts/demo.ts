// npm run demo: migrates a scratch copy of lodash-es from its own isArray module to Array.isArray.
// Three files are edited as a person would edit them. Everything after that is the built command, with no model.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageFile } from "../codemods/package-file.ts";
import { coloursFor } from "../review/terminal/colour.ts";

const EXAMPLES = ["castArray.js", "_castPath.js", "filter.js"];
const SHOWN = ["_baseGetAllKeys.js", "orderBy.js"];

const colours = coloursFor(process.stdout);
const folder = mkdtempSync(join(tmpdir(), "likewise-demo-"));

cpSync(packageFile("node_modules/lodash-es"), folder, { recursive: true, dereference: true });
const identity = ["-c", "user.name=demo", "-c", "user.email=demo@example.invalid", "-c", "commit.gpgsign=false"];
commit("lodash-es", ["init", "-q"]);

say("Three files of lodash-es, migrated by hand:");
for (const name of EXAMPLES) {
  const file = join(folder, name);
  const text = readFileSync(file, "utf8");
  writeFileSync(
    file,
    text.replace("import isArray from './isArray.js';\n", "").replaceAll("isArray(", "Array.isArray(").trimStart(),
  );
}
show("git", "diff", "--unified=0");

say("likewise learns a recipe from them, and proves it on a corpus:");
show("likewise", "generate", "native-is-array", "--no-model");
show("likewise", "test", "native-is-array");
commit("Migrate three files");

say("It applies the recipe, and names each place that it left alone:");
show("likewise", "apply", "native-is-array");

say("Two of the files that it migrated:");
show("git", "diff", "--unified=1", ...SHOWN);
show("git", "diff", "--shortstat");

say(`The copy is in ${folder}, with the recipe in .likewise/recipes/.`);

function commit(message: string, ...first: string[][]): void {
  for (const args of [...first, ["add", "-A"], [...identity, "commit", "-q", "--no-verify", "-m", message]]) {
    execFileSync("git", args, { cwd: folder });
  }
}

function say(line: string): void {
  console.log(`\n${colours.bold(line)}`);
}

function show(program: "git" | "likewise", ...args: string[]): void {
  console.log(colours.dim(`\n$ ${program} ${args.join(" ")}`));
  const [command, first] =
    program === "git" ? ["git", "--no-pager"] : [process.execPath, packageFile("dist/likewise.js")];
  const { status } = spawnSync(command, [first, ...args], { cwd: folder, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
