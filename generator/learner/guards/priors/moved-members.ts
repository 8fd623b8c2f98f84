// Where `job.state` gives way to `job.state.owner`, some of its members have moved down a level, and others have not.
import { escapeRegex } from "../../../../codemods/source/text/regex.ts";
import { keyOf, type Rewrite } from "../../patterns/term.ts";
import type { Found } from "../../search/evidence.ts";
import type { Node } from "../../trees/node.ts";
import * as role from "../../trees/roles.ts";
import { flag } from "../feature.ts";
import { guardOf, type Guard } from "../guard.ts";

/** So many members that went the same way stand for all that the examples do not leave. */
const ANY_MEMBER = 5;

export function sameMembers({ pattern, fix: [result] }: Rewrite, hits: Found[]): Guard | undefined {
  const goesDown =
    result?.type === "literal" && role.isMember(result.node) && keyOf(result.children[0]!) === keyOf(pattern);
  if (!goesDown || pattern.type !== "literal" || role.isCall(pattern.node)) return undefined;
  const read = hits.map(({ node }) => membersReadFrom(node));
  const names = [...new Set(read.flat())].sort();
  if (read.some(({ length }) => length === 0) || names.length >= ANY_MEMBER) return undefined;

  const words = names.map(escapeRegex).join("|");
  const member = { regex: String.raw`\.(${words})$`, has: { nthChild: 2, regex: `^(${words})$` } };
  const others = { pattern: "$_", not: { any: [{ regex: String.raw`^(${words})\b` }, { regex: "^/[/*]" }] } };
  const keys = { has: { nthChild: 1, kind: "object_pattern", not: { has: others } } };
  const isJavaScript = pattern.node.program.language.name === "javascript";
  const feature = flag(
    "is read for its moved members",
    0,
    { inside: isJavaScript ? { any: [member, keys] } : member },
    (node) => {
      const own = membersReadFrom(node);
      return own.length > 0 && own.every((name) => names.includes(name));
    },
  );
  return guardOf({ subject: "site", feature }, [feature.trait], false);
}

/** The `b` of `a.b`, and of `const { b } = a`. */
function membersReadFrom(node: Node): string[] {
  if (role.isReceiver(node)) return [role.nameOf(node.parent!)!];
  const target = role.isDeclarator(node.parent) ? role.headOf(node.parent!) : undefined;
  return target?.kind === "object_pattern" ? role.entriesOf(target).map((entry) => role.nameOf(entry) ?? "...") : [];
}
