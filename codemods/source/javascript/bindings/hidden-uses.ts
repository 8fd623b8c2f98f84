// Uses of top-level names that no identifier in the code shows.
import { blank, mask } from "../../mask.ts";
import { settingsFor } from "../modules/settings.ts";
import type { JavaScriptProgram } from "../program.ts";

const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

/** The names that a component's markup, JSX's compiled form or a JSDoc type may need. It errs towards too many. */
export function hiddenUsesOf(program: JavaScriptProgram): Set<string> {
  const comments = program.comments().map(({ start, end }) => program.text.slice(start, end));
  return new Set([...usedByMarkup(program), ...usedByJsx(program, comments), ...usedByComments(program, comments)]);
}

function usedByMarkup(program: JavaScriptProgram): string[] {
  const { component, scripts } = program.code();
  if (!component || (component === "vue" && !scripts.some(({ facesMarkup }) => facesMarkup))) return [];
  const markup = mask(
    program.text,
    scripts.map((script) => ({ ...script, text: "" })),
  ).replace(/<!--[^]*?-->|>[^<>{}"'`]*<\//g, blank);
  // Vue finds `MyTag` for <my-tag>, and `vFocus` for v-focus.
  const dashed = Array.from(markup.matchAll(/(?<=<)[a-z][\w-]*|\bv-[\w-]+|\b\w+(?:-\w+)+/g), ([name]) =>
    name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
  );
  const capitalized = component === "vue" ? dashed.map((name) => name[0]!.toUpperCase() + name.slice(1)) : [];
  const words = [...(markup.match(WORD) ?? []), ...dashed, ...capitalized];
  if (component === "vue") return words;
  // In Svelte, `$count` reads the store `count`.
  const stores = [...words, ...program.scopes().globals.keys()].filter((word) => word.startsWith("$"));
  return [...words, ...stores.map((word) => word.slice(1))];
}

function usedByJsx(program: JavaScriptProgram, comments: string[]): string[] {
  if (program.scopes().jsx.length === 0) return [];
  const pragmas = comments.filter((comment) => comment.includes("@jsx")).join("\n");
  const factories = Array.from(pragmas.matchAll(/@jsx(?:Frag)?\s+([\w$]+)/g), (match) => match[1]!);
  const settings = settingsFor(program.root, program.path);
  const isAutomatic = /@jsxImportSource|@jsxRuntime automatic/.test(pragmas) || settings.hasAutomaticJsx;
  const isClassic = !isAutomatic || pragmas.includes("@jsxRuntime classic");
  return isClassic ? [...factories, "React", "h", ...settings.jsxFactories] : factories;
}

/** In JavaScript, comments hold the types: JSDoc's, and Flow's comment form. */
function usedByComments(program: JavaScriptProgram, comments: string[]): string[] {
  if (program.code().dialect !== "jsx") return [];
  return comments
    .flatMap((comment) => (/^\/\*\s*:/.test(comment) ? comment : (comment.match(/@\w+\s*\{.*\}/g) ?? [])))
    .flatMap((type) => type.replace(/^@\w+|"[^"]*"|'[^']*'/g, "").match(WORD) ?? []);
}
