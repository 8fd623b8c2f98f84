import { locator } from "../../../codemods/source/text/positions.ts";
import type { Node } from "../trees/node.ts";

/** Where a reason sends a person to look. */
export function placeOf({ program, start }: Pick<Node, "program" | "start">): string {
  return `${program.path}:${locator(program.text)(start).line}`;
}
