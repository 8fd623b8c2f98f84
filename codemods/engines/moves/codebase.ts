import type { Workspace } from "../../project/workspace.ts";
import { asJavaScript, type JavaScriptProgram } from "../../source/javascript/program.ts";
import { languageOf, limitProblem, parse } from "../../source/languages.ts";
import { resolverFor, type Resolver } from "./modules/resolver.ts";

/** A workspace seen as modules. Files are parsed only when asked for, and again only once they have changed. */
export interface Codebase extends Resolver {
  workspace: Workspace;
  /** Undefined for a file that is missing, is not JavaScript, or does not parse. */
  program(path: string): JavaScriptProgram | undefined;
  /** A text that is not in the workspace yet. */
  draft(path: string, text: string): JavaScriptProgram;
}

export function openCodebase(workspace: Workspace): Codebase {
  const parsed = new Map<string, { text: string; program?: JavaScriptProgram }>();
  const draft = (path: string, text: string): JavaScriptProgram => asJavaScript(parse({ path, text }, workspace.root));
  return {
    ...resolverFor(workspace.root, workspace),
    workspace,
    draft,
    program(path) {
      const text = isJavaScript(path) ? workspace.read(path) : undefined;
      if (text === undefined) return undefined;
      if (parsed.get(path)?.text !== text)
        parsed.set(path, { text, program: soundProgram(workspace.root, path, text) });
      return parsed.get(path)!.program;
    },
  };
}

/** For a pass over many files, whose trees should not all be kept. */
export function soundProgram(root: string, path: string, text: string): JavaScriptProgram | undefined {
  if (limitProblem({ path, text })) return undefined;
  const program = asJavaScript(parse({ path, text }, root));
  return program.syntaxProblem() ? undefined : program;
}

export function isJavaScript(path: string): boolean {
  return languageOf(path)?.name === "javascript";
}
