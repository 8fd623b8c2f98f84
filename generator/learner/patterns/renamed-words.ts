// A coined name may be renamed wherever it stands: as a key, a member, a prop and a variable alike.
import { originOf } from "../trees/node.ts";
import { isName } from "../trees/roles.ts";
import { wordsOf } from "./derive.ts";
import type { Reading } from "./readings.ts";
import type { Site } from "./sites.ts";
import { literal } from "./term.ts";

export function renamedWords(sites: readonly Site[]): Reading[] {
  return sites
    .flatMap(({ changes }) => changes)
    .flatMap(({ type, before, after }): Reading[] => {
      const isRenamed = type === "replace" && isName(before) && isName(after) && wordsOf(before.word!).length > 1;
      if (!isRenamed || originOf(before)?.kind === "import" || originOf(after)?.kind === "import") return [];
      return [
        {
          scope: "word",
          pattern: { ...literal(before), inAnyRole: true },
          fix: [{ ...literal(after), inAnyRole: true }],
        },
      ];
    });
}
