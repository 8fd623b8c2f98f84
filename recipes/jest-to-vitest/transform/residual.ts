// What Vitest does differently in a file that is written for Jest. As leftovers, these would match Vitest's own tests.
import type { ASTNode, ASTPath } from "jscodeshift";
import { jestCalls, runnerCalls, type Suite } from "./suite.ts";
import { isCallback, memberNameOf, parentOf } from "./syntax.ts";

export function reportDifferences(suite: Suite): void {
  const { names, path, source } = suite;
  const block = (site: ASTNode | ASTPath, reason: string, hint: string): void =>
    suite.markResidual(site, reason, { hint, blocking: true });

  const [first] = names.keys();
  const isRequired = /^\s*(?:module\.exports|exports\.\w+)\b.*=/m.test(source) && !path.includes("__mocks__/");
  if (path.endsWith(".cjs") || isRequired) {
    block(
      first!,
      "a CommonJS module cannot import Vitest",
      "Make it an ES module, and import it where it was required.",
    );
  }
  for (const [node, name] of names) {
    if (!/^(?:jasmine|pending|spyOn)$/.test(name)) continue;
    block(
      node,
      `${name} is Jasmine's, which Vitest lacks`,
      "Use vi.spyOn, vi.fn, expect.any, or the context's skip().",
    );
  }
  for (const call of jestCalls(suite, "mock", "doMock")) {
    const [, factory, options] = call.node.arguments;
    if (options) block(call, "Vitest has no virtual mocks", "Point the module at a file with `test.alias`.");
    else if (factory && !isCallback(factory)) {
      block(
        call,
        "the factory is defined elsewhere",
        "Write it in place, returning an object of the module's exports.",
      );
    }
  }
  for (const call of jestCalls(suite, "mock", "unmock", "doMock", "resetModules")) {
    if (call.name === "object") block(parentOf(call), "these calls cannot be chained", "Make each a statement.");
  }
  reportTestingLibrary(suite);
  reportSnapshots(suite);
}

function reportTestingLibrary(suite: Suite): void {
  const [fakes] = jestCalls(suite, "useFakeTimers");
  if (
    !fakes ||
    !suite.source.includes("@testing-library/") ||
    !/waitFor\b|findBy|findAllBy|userEvent/.test(suite.source)
  )
    return;
  suite.markResidual(fakes, "Testing Library advances fake timers only through a global named jest", {
    hint: 'In a setup file: vi.stubGlobal("jest", { advanceTimersByTime: vi.advanceTimersByTime }).',
  });
}

/** Once a file: one run of `vitest -u` settles them all. */
function reportSnapshots(suite: Suite): void {
  const { j, root } = suite;
  const groups = new Set(
    runnerCalls(suite).flatMap(({ name, callback }) => (name.endsWith("describe") ? [callback] : [])),
  );
  const differing = root.find(j.CallExpression).filter(({ node }) => {
    const matcher = memberNameOf(node.callee) ?? "";
    const stored = node.arguments.at(-1);
    if (matcher === "toMatchSnapshot") return groups.size > 0 || stored?.type === "StringLiteral";
    if (matcher !== "toMatchInlineSnapshot") return matcher.startsWith("toThrowErrorMatching");
    return (
      stored?.type === "TemplateLiteral" &&
      /\b(?:Object \{|Array \[)|\\"|MockFunction/.test(stored.quasis[0]!.value.raw)
    );
  });
  const [call] = differing.nodes();
  if (call?.callee.type !== "MemberExpression") return;
  suite.markResidual(call.callee.property, "Vitest names or prints this file's snapshots differently", {
    hint: "Run `vitest -u` on the file, and check that only names and formatting change in the snapshots.",
  });
}
