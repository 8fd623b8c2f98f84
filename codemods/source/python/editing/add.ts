// The edits that add imports to a Python file, in its own order.
import { insertItems } from "../../editing/lists.ts";
import { orderOf, sortedIndex } from "../../editing/order.ts";
import { kindOf, partsOf, rangeOf } from "../../grammars.ts";
import { groupBy } from "../../group-by.ts";
import type { WantedImport } from "../../language.ts";
import { contains, type Edit } from "../../text/edits.ts";
import { indentAt, lineEnd, lineStart } from "../../text/positions.ts";
import { isStandard } from "../availability.ts";
import { IMPORT_KINDS, type ImportedName, type ImportStatement } from "../bindings/import-statements.ts";
import { exportOf } from "../bindings/origins.ts";
import { isOwnModule } from "../modules.ts";
import type { PythonProgram } from "../program.ts";

export interface Addition extends WantedImport {
  replaced?: ImportedName;
}

/** `gone` holds the names that are about to be dropped. */
export function addEdits(program: PythonProgram, additions: readonly Addition[], gone: Set<ImportedName>): Edit[] {
  const head = leadingImports(program);
  const isWhole = ({ export: exported }: Addition): boolean => exported === "*" || exported === "default";
  const nested = ({ replaced }: Addition): ImportStatement | undefined =>
    replaced && !head.includes(replaced.statement) ? replaced.statement : undefined;
  const groups = groupBy(additions, (one) => `${one.module} ${isWhole(one) && one.local} ${nested(one)?.start}`);

  const ordinary = head.filter((statement) => moduleIn(program, statement) !== "__future__");
  const isStandardOne = (statement: ImportStatement): boolean => isStandard(moduleIn(program, statement));
  const atTop: string[] = [];
  const standardGroup: string[] = [];
  const merges: Edit[] = [];
  const lines = [...groups.values()].flatMap((group): Edit[] => {
    const [first] = group as [Addition];
    const near = nested(first) ? [nested(first)!] : head;
    const host = near.find(
      ({ from, names }) => from && names[0] && exportOf(program, names[0]).module === first.module,
    );
    if (host && !isWhole(first)) {
      merges.push(...mergeEdits(program, host, group, gone));
      return [];
    }

    const like = near.find(({ from }) => from?.specifier.startsWith("."))?.from!.specifier ?? "";
    const specifier = isWhole(first) ? first.module : program.specifierFor(first.module, like);
    const alias = first.local === "" || first.local === first.module ? "" : ` as ${first.local}`;
    const code = isWhole(first)
      ? `import ${specifier}${alias}`
      : `from ${specifier} import ${group.map(itemText).join(", ")}`;
    const isVacant = ({ names }: ImportStatement): boolean => names.length > 0 && names.every((name) => gone.has(name));
    const isKin = (statement: ImportStatement): boolean => isStandardOne(statement) === isStandard(first.module);
    const model = first.replaced?.statement ?? near.filter(isKin).find(isVacant);
    if (model) return [beside(program, model, "after", code, isVacant(model))];
    const opensGroup = isStandard(first.module) && ordinary.some((one) => !isVacant(one)) && !ordinary.some(isKin);
    if (!opensGroup && head.length > 0) return [placed(program, head, first.module, code)];
    (opensGroup ? standardGroup : atTop).push(code);
    return [];
  });
  if (standardGroup.length > 0)
    lines.unshift(beside(program, ordinary[0]!, "before", `${standardGroup.sort().join("\n")}\n`));
  // A name that joins the end of a line has to come before a new line that is inserted at the same place.
  return [...merges, ...lines, ...(atTop.length > 0 ? [insertAtTop(program, atTop.join("\n"))] : [])];
}

function itemText({ export: exported, local }: Addition): string {
  return exported === local ? local : `${exported} as ${local}`;
}

/** The imports that open the file, which every use comes after. */
function leadingImports(program: PythonProgram): ImportStatement[] {
  const { imports } = program.scopes();
  const top = imports.filter(({ node }) => node.parent()!.is("module"));
  const code = partsOf(program.tree()).find(
    (node) =>
      !IMPORT_KINDS.includes(kindOf(node)) &&
      !/^(?:[rRuU]?["']|__\w+__\s*=|try\b|if TYPE_CHECKING|sys\.path)/.test(node.text()),
  );
  return top.filter(({ start }) => !code || start < rangeOf(code).start);
}

function mergeEdits(program: PythonProgram, host: ImportStatement, group: Addition[], gone: Set<ImportedName>): Edit[] {
  const keys = host.names.map((name) => name.export);
  const vacancy = host.names.findIndex((name) => gone.has(name));
  const order = orderOf([keys], vacancy < 0 ? 1 : 2);
  const items = (order ? group.toSorted((a, b) => order(a.export, b.export)) : group).map((addition) => ({
    text: itemText(addition),
    index: order ? sortedIndex(keys, addition.export, order) : vacancy < 0 ? keys.length : vacancy + 1,
  }));
  if (program.text.slice(host.start, host.end).includes("(")) return insertItems(program, host.names, items);
  // With no parentheses, a line may not simply break.
  return items.map(({ text, index }) => {
    const at = index === 0 ? host.names[0]!.start : host.names[index - 1]!.end;
    return { start: at, end: at, text: index === 0 ? `${text}, ` : `, ${text}` };
  });
}

function moduleIn(program: PythonProgram, { from, names }: ImportStatement): string {
  return names[0] ? exportOf(program, names[0]).module : from!.specifier;
}

/** In the group that holds its top package; else the standard library goes first, and the project's own last. */
function placed(program: PythonProgram, head: ImportStatement[], module: string, code: string): Edit {
  const { root, path, text } = program;
  const moduleOf = (statement: ImportStatement): string => moduleIn(program, statement);
  const isFuture = (statement: ImportStatement): boolean => moduleOf(statement) === "__future__";
  const isOwn = (statement: ImportStatement): boolean =>
    statement.from?.specifier.startsWith(".") || isOwnModule(root, path, moduleOf(statement));
  const groups: ImportStatement[][] = [];
  for (const statement of head.filter((other) => !isFuture(other))) {
    const last = groups.at(-1)?.at(-1);
    if (last && !/\n\s*\n/.test(text.slice(last.end, statement.start))) groups.at(-1)!.push(statement);
    else groups.push([statement]);
  }
  const group =
    groups.find((other) => other.some((statement) => moduleOf(statement).split(".")[0] === module.split(".")[0])) ??
    groups.find((other) => isStandard(module) && other.map(moduleOf).some(isStandard)) ??
    groups.findLast((other) => isOwnModule(root, path, module) || !other.every(isOwn)) ??
    groups[0];
  if (!group) return beside(program, head.at(-1)!, "after", `\n${code}`);
  // `import a` lines usually come before `from a import b` lines, and each kind is sorted on its own.
  const isFrom = code.startsWith("from");
  const peers = group.filter(({ from }) => Boolean(from) === isFrom && !from?.specifier.startsWith("."));
  if (peers.length === 0) {
    const above = isFrom ? group.findLast(({ from }) => !from) : undefined;
    return beside(program, above ?? group[0]!, above ? "after" : "before", code);
  }
  const keys = peers.map(moduleOf);
  const order = orderOf([keys], 0);
  const lastKin = keys.findLastIndex((key) => key.split(".")[0] === module.split(".")[0]);
  const index = order ? sortedIndex(keys, module, order) : lastKin + 1 || keys.length;
  return beside(program, peers[Math.max(0, index - 1)]!, index === 0 ? "before" : "after", code);
}

function beside(
  { text }: PythonProgram,
  statement: ImportStatement,
  side: "before" | "after",
  code: string,
  succeeds = false,
): Edit {
  const opensLine = text.slice(lineStart(text, statement.start), statement.start).trim() === "";
  const rest = text.slice(statement.end, lineEnd(text, statement.end));
  const gap = opensLine && !rest.trimStart().startsWith(";") ? `\n${indentAt(text, statement.start)}` : "; ";
  const at = side === "before" ? statement.start : statement.end + (succeeds || gap === "; " ? 0 : rest.length);
  return { start: at, end: at, text: side === "before" ? code + gap : gap + code };
}

/** Below the shebang, the header and the docstring, and above the first statement's own comments. */
function insertAtTop(program: PythonProgram, code: string): Edit {
  const { text } = program;
  const statements = partsOf(program.tree());
  const first = statements.find(
    (node, i) => i > 0 || !/^[rRuU]?["']/.test(node.text()) || partsOf(node)[0]?.is("string") !== true,
  );
  if (!first)
    return {
      start: text.length,
      end: text.length,
      text: `${text.trim() === "" ? "" : text.endsWith("\n") ? "\n" : "\n\n"}${code}\n`,
    };
  let at = lineStart(text, rangeOf(first).start);
  for (const comment of program
    .comments()
    .filter((range) => contains({ start: 0, end: at }, range))
    .reverse()) {
    if (comment.end !== at - 1 || lineStart(text, comment.start) !== comment.start) break;
    at = comment.start;
  }
  if (/^#!|coding[:=]|copyright|licen[cs]e/i.test(text.slice(at, rangeOf(first).start)))
    at = lineStart(text, rangeOf(first).start);
  return { start: at, end: at, text: `${code}\n\n${kindOf(first).endsWith("definition") ? "\n" : ""}` };
}
