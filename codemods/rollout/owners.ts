import { join } from "node:path";
import { isFile } from "../project/paths.ts";
import { readText } from "../source/text/encoding.ts";

/** Where GitHub and GitLab look, in that order. */
const LOCATIONS = [".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS", ".gitlab/CODEOWNERS"];

export const NO_OWNER = "(no owner)";

/** GitLab's `[Section] @default-owner`, which may be optional (`^`) or ask for some approvals (`[2]`). */
const SECTION = /^\^?\[[^\]]+\](?:\[\d+\])?(?=\s|$)/;

const WILDCARDS: Record<string, string> = { "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };

/** Gives a file's owners as one text, such as `@web @design`. Undefined where the project has no CODEOWNERS file. */
export function ownersIn(root: string): ((path: string) => string) | undefined {
  const file = LOCATIONS.map((location) => join(root, location)).find(isFile);
  if (file === undefined) return undefined;
  const rules = rulesOf(readText(file));
  return (path) => rules.findLast(({ pattern }) => pattern.test(path))?.owners || NO_OWNER;
}

function rulesOf(text: string): { pattern: RegExp; owners: string }[] {
  let sectionOwners = "";
  return text.split("\n").flatMap((whole) => {
    const line = whole.replace(/(^|\s)#.*/, "").trim();
    if (SECTION.test(line)) {
      sectionOwners = line.replace(SECTION, "").trim();
      return [];
    }
    const [glob, ...owners] = line.match(/(?:\\.|\S)+/g) ?? [];
    return glob === undefined ? [] : [{ pattern: patternOf(glob), owners: owners.join(" ") || sectionOwners }];
  });
}

/** As in an ignore file, except that `docs/*` takes no subfolders, and brackets are ordinary characters. */
function patternOf(glob: string): RegExp {
  const start = glob.slice(0, -1).includes("/") ? "^" : "(?:^|/)";
  const end = glob.endsWith("/") ? "" : glob.endsWith("/*") ? "$" : "(?:/|$)";
  const middle = glob.replace(/^\//, "").replace(/\*\*\/?|\\?\W/g, (part) => WILDCARDS[part] ?? `\\${part.at(-1)!}`);
  return new RegExp(start + middle + end);
}
