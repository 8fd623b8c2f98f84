// A file that is written for Jest, and the places in it that Jest gives a meaning.
import type { ASTNode, ASTPath, CallExpression, Collection, FileInfo, Identifier } from "jscodeshift";
import type { TransformApi } from "likewise-codemod";
import { isReference, memberNameOf } from "./syntax.ts";

export interface Suite extends TransformApi {
  root: Collection;
  path: string;
  source: string;
  isTypeScript: boolean;
  /** Each reference to a name that Jest provides, with Jest's own name for it. */
  names: Map<ASTNode, string>;
}

const PROVIDED =
  /^(?:jest|expect|[fx]?(?:describe|it)|x?test|(?:before|after)(?:All|Each)|fail|jasmine|pending|spyOn)$/;
/** Other runners share most of Jest's globals. These names give them away. */
const FOREIGN = /^(?:vi|jasmine|spyOn|cy|Cypress|QUnit|suite|before|after|context|browser)$/;
const OTHER_RUNNER = /["'](?:vitest|bun:test|node:test|@playwright\/test)["']/;
const OTHER_ASSERTIONS = /\b(?:chai|should)\b['".]/;
const MAY_BE_JEST = /@jest\/globals|(?<![.\w$])(?:jest\b|(?:expect|it|test|beforeAll|afterAll)\s*[.(<])/;
const MATCHER = /\)\s*\.(?:(?:not|resolves|rejects)\s*\.)*to[A-Z]/;

/** Undefined for a file that shows no sign of Jest. */
export function readSuite({ path, source }: FileInfo, api: TransformApi): Suite | undefined {
  if (!MAY_BE_JEST.test(source)) return undefined;
  const { j, originOf } = api;
  const root = j(source);
  const aliases = new Set(source.includes("@jest/globals") ? source.match(/[\w$]+/g) : []);
  const names = new Map<ASTNode, string>();
  let isForeign = OTHER_RUNNER.test(source);
  for (const use of root.find(j.Identifier).paths()) {
    const { name } = use.node;
    if (!(PROVIDED.test(name) || FOREIGN.test(name) || aliases.has(name)) || !isReference(use)) continue;
    const origin = originOf(use);
    if (origin?.kind === "global" && FOREIGN.test(name)) isForeign = true;
    if (origin?.kind === "global" && PROVIDED.test(name)) names.set(use.node, name);
    if (origin?.kind === "import" && origin.module === "@jest/globals") names.set(use.node, origin.export);
  }

  const suite = { ...api, root, path, source, names, isTypeScript: /\.[cm]?tsx?$/.test(path) };
  const used = new Set(names.values());
  const isCertain = used.has("jest") || (aliases.size > 0 && names.size > 0);
  const isLikely = (): boolean =>
    (path.includes("__tests__/") && used.has("it") && !OTHER_ASSERTIONS.test(source)) ||
    (used.has("expect") && (MATCHER.test(source) || source.includes("expect.extend"))) ||
    runnerCalls(suite).some(({ name, callback }) => callback && /^(?:test|beforeAll|afterAll)$/.test(name));
  return isCertain || (!isForeign && isLikely()) ? suite : undefined;
}

/** The `fn` of `jest.fn`. */
export function jestMethodOf({ names }: Suite, node: ASTNode): string | undefined {
  return node.type === "MemberExpression" && names.get(node.object) === "jest" ? memberNameOf(node) : undefined;
}

export function jestCalls(suite: Suite, ...methods: string[]): ASTPath<CallExpression>[] {
  const calls = suite.root.find(suite.j.CallExpression).paths();
  return calls.filter(({ node }) => methods.includes(jestMethodOf(suite, node.callee) ?? ""));
}

/** Whether the file declares or imports this name anywhere. */
export function isTaken({ j, root, names, originOf }: Suite, name: string): boolean {
  return root.find(j.Identifier, { name }).some((use: ASTPath<Identifier>) => {
    const origin = isReference(use) && !names.has(use.node) ? originOf(use) : undefined;
    return origin?.kind === "local" || (origin?.kind === "import" && origin.module !== "vitest");
  });
}

/** A call of `describe`, a test or a hook, through any of `.only`, `.each(table)` and their like. */
export interface RunnerCall {
  name: string;
  call: ASTPath<CallExpression>;
  callback?: ASTNode;
  table?: ASTNode;
}

export function runnerCalls({ j, root, names }: Suite): RunnerCall[] {
  return root
    .find(j.CallExpression)
    .paths()
    .flatMap((call) => {
      let head: ASTNode = call.node.callee;
      let table: ASTNode | undefined;
      if (head.type === "CallExpression") [table, head] = [head.arguments[0], head.callee];
      else if (head.type === "TaggedTemplateExpression") [table, head] = [head.quasi, head.tag];
      else if (memberNameOf(head) === "each") return [];
      while (head.type === "MemberExpression") head = head.object;
      const name = names.get(head) ?? "";
      if (!/(?:describe|it|test|All|Each)$/.test(name)) return [];
      return [{ name, call, table, callback: call.node.arguments[/All|Each/.test(name) ? 0 : 1] }];
    });
}
