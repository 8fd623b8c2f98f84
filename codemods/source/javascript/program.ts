import type { Language, Program, Source } from "../language.ts";
import { once } from "../once.ts";
import { codeOf } from "./parsing/scripts.ts";
import { syntaxOf } from "./parsing/syntax.ts";
import { treeOf } from "./parsing/tree.ts";

export function parseProgram(source: Source, root: string, language: Language): Program {
  const code = once(() => codeOf(source));
  const syntax = once(() => syntaxOf(code()));
  const tree = once(() => treeOf(code(), syntax));
  return {
    path: source.path,
    text: source.text,
    language,
    root,
    get grammar() {
      return tree().grammar;
    },
    tree: () => tree().root,
    syntaxProblem: () => syntax().problem,
    comments: () => syntax().comments,
  };
}
