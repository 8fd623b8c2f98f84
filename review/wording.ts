import { count } from "../codemods/source/text/wording.ts";
import type { Result } from "./entry.ts";

/** What a decision did, in sentences. */
export function describeResult(result: Result, recipe: string): string[] {
  const { accepted, rejected, fine, refused, cleared, notLearned, ahead = [] } = result;
  const named = (paths: string[]): string => (paths.length === 1 ? paths[0]! : count(paths.length, "draft"));
  const finished = cleared.paths.length > 0 ? `, which finishes ${count(cleared.paths.length, "file")}` : "";
  return [
    accepted.length > 0 && `Accepted ${named(accepted)}.`,
    ahead.length > 0 &&
      `The project may not run until the files that go with ${ahead.join(", ")} follow. ` +
        `\`likewise apply ${recipe}\` migrates those that it now can, and names the rest.`,
    rejected.length > 0 && `Rejected ${named(rejected)}.`,
    fine > 0 && `Marked ${count(fine, "site")} as fine.`,
    cleared.sites > 0 &&
      `The recipe learned from that, and now migrates ${count(cleared.sites, "more site")}${finished}. ` +
        `\`likewise apply ${recipe}\` writes them.`,
    notLearned && `The steps stay as they are: ${notLearned.replace(/\.$/, "")}.`,
    ...refused.map(({ path, reason }) => `${path}: ${reason}.`),
  ].filter((sentence) => typeof sentence === "string");
}
