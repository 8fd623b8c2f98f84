// The edits that add imports to a file, in its own style and order.
import { insertItems } from "../../../editing/lists.ts";
import { groupBy } from "../../../group-by.ts";
import { contains, type Edit, type Range } from "../../../text/edits.ts";
import { indentAt } from "../../../text/positions.ts";
import type { ImportStatement } from "../../bindings/import-statements.ts";
import { parentOf, type Node } from "../../bindings/nodes.ts";
import { isSameModule, moduleOf } from "../../modules/identity.ts";
import type { JavaScriptProgram } from "../../program.ts";
import { extentOf } from "../drop.ts";
import type { Addition } from "./addition.ts";
import { habitsOf } from "./habits.ts";
import { insertAtTop, insertBeside, scriptAt } from "./insert.ts";
import { canMerge, mergeEdits } from "./merge.ts";
import { kindOf, placeOf, type Place } from "./place.ts";
import { declaratorTexts, importTexts, specifierOf } from "./render.ts";

interface NewStatements {
  specifier: string;
  script: Range;
  place: Place | undefined;
  /** Declarators, where they join a `var a = require("a"), b = require("b")`. */
  texts: string[];
  joinsDeclarators: boolean;
}

/** `gone` holds the names and statements that are about to be dropped. */
export function addEdits(program: JavaScriptProgram, additions: readonly Addition[], gone: Set<Node>): Edit[] {
  if (additions.length === 0 || program.code().scripts.length === 0) return [];
  const habits = habitsOf(program, undefined);
  const hosts = groupBy(additions, (addition) =>
    reachable(program, [addition])
      .filter(({ specifier }) => isSameModule(moduleOf(program.root, program.path, specifier), addition.module))
      .filter((statement) => !addition.replaced || isTop(statement) === isTop(addition.replaced.statement))
      .sort((a, b) => Number(b.typeOnly) - Number(a.typeOnly) || b.names.length - a.names.length)
      .find((statement) => canMerge(statement, addition, habits, gone)),
  );
  const merges = [...hosts].flatMap(([host, group]) => (host ? mergeEdits(program, host, group, habits, gone) : []));

  const vacancies = program.importStatements().filter((statement) => gone.has(statement.node) && !hosts.has(statement));
  const byModule = groupBy(hosts.get(undefined) ?? [], ({ module, replaced }) =>
    replaced && !isTop(replaced.statement) ? `${module} ${parentOf(replaced.statement.statement).start}` : module,
  );
  const used = new Set<ImportStatement | undefined>();
  const fresh = [...byModule.values()].map((group) => {
    const model = modelFor(program, group, vacancies, used);
    used.add(model);
    return newStatements(program, group, model, gone);
  });
  return [...merges, ...insertions(program, fresh)];
}

/** The statements in whose place an import would be in time, and in sight, for all its uses. */
function reachable(program: JavaScriptProgram, additions: readonly Addition[]): ImportStatement[] {
  const span = spanOf(additions);
  const script = scriptFor(program, additions);
  return program.importStatements().filter((statement) => {
    if (!contains(script, statement.node)) return false;
    if (!span) return isTop(statement) || additions.some(({ replaced }) => replaced?.statement === statement);
    const isInTime = statement.form === "import" || statement.node.end <= span.start;
    return isInTime && contains(parentOf(statement.statement), span);
  });
}

function spanOf(additions: readonly Addition[]): Range | undefined {
  const ends = additions.flatMap(({ uses }) => (uses.length > 0 ? [uses[0]!.start, uses.at(-1)!.end] : []));
  return ends.length > 0 ? { start: Math.min(...ends), end: Math.max(...ends) } : undefined;
}

/** In a component, a name that both scripts use must come from the one that the other can see. */
function scriptFor(program: JavaScriptProgram, additions: readonly Addition[]): Range {
  const { scripts } = program.code();
  const span = spanOf(additions) ?? additions[0]!.replaced?.statement.node;
  const own = scripts.find((script) => (span ? contains(script, span) : script.facesMarkup));
  return own ?? scripts.find(({ facesMarkup }) => !facesMarkup) ?? scriptAt(program, 0);
}

function isTop({ statement }: ImportStatement): boolean {
  return parentOf(statement).type === "Program";
}

/** The statement that these take over from: the one that they replace, or one that goes and is most like them. */
function modelFor(
  program: JavaScriptProgram,
  additions: Addition[],
  vacancies: ImportStatement[],
  used: Set<ImportStatement | undefined>,
): ImportStatement | undefined {
  const allowed = new Set(reachable(program, additions));
  const replaced = additions.flatMap((addition) => addition.replaced?.statement ?? []);
  const isType = additions.every(({ typeOnly }) => typeOnly);
  const fits = (statement: ImportStatement): boolean => allowed.has(statement) && (isTop(statement) || !isType);
  if (replaced.some(fits)) return replaced.find(fits);
  const kind = kindOf(program, specifierOf(program, additions[0]!));
  const likeness = (statement: ImportStatement): number =>
    Number(statement.names.some(({ local }) => additions.some((addition) => addition.local === local.name))) * 8 +
    Number(statement.typeOnly === isType) * 4 +
    Number(kindOf(program, statement.specifier) === kind) * 2 +
    Number(!used.has(statement));
  const [model] = vacancies.filter(fits).sort((a, b) => likeness(b) - likeness(a));
  // A variable that is replaced under its own name was in time wherever it stood.
  return model ?? replaced.find((statement) => statement.names.some(({ local }) => local.name === additions[0]!.local));
}

function newStatements(
  program: JavaScriptProgram,
  additions: Addition[],
  model: ImportStatement | undefined,
  gone: Set<Node>,
): NewStatements {
  const habits = habitsOf(program, model);
  const specifier = specifierOf(program, additions[0]!, model);
  const form = model?.form === "dynamic" ? "dynamic" : habits.form;
  const neighbours = reachable(program, additions).filter(
    (statement) =>
      isTop(statement) && (statement.form === "import" || statement.form === "equals") === (form === "import"),
  );
  const place = placeOf(program, specifier, leading(program, neighbours, model), model, gone);
  const order = habits.nameOrder(1);
  const sorted = order ? additions.toSorted((a, b) => order(a.export, b.export)) : additions;
  const literal = habits.quote + specifier.replaceAll(habits.quote, `\\${habits.quote}`) + habits.quote;
  const common = { specifier, place, script: scriptFor(program, additions), joinsDeclarators: false };

  if (model?.form === "equals" && additions.length === 1 && /^(?:\*|default)$/.test(additions[0]!.export)) {
    return { ...common, texts: [`import ${additions[0]!.local} = require(${literal})${habits.semicolon}`] };
  }
  const imported = sorted.filter(({ typeOnly }) => form === "import" || (typeOnly && habits.hasTypes));
  const loaded = sorted.filter((addition) => !imported.includes(addition));
  const load = form === "dynamic" ? `await import(${literal})` : `require(${literal})`;
  const declarators = declaratorTexts(
    program.root,
    loaded.filter(({ local }) => local !== ""),
    load,
    habits,
  );
  const list = place?.beside.statement;
  const isPlain = imported.length === 0 && loaded.every(({ local }) => local !== "");
  if (isPlain && list?.type === "VariableDeclaration" && list.declarations.length > 1) {
    return { ...common, texts: declarators, joinsDeclarators: true };
  }
  const texts = [
    ...importTexts(imported, literal, habits, attributesOf(program, model, specifier) + habits.semicolon),
    ...loaded.filter(({ local }) => local === "").map(() => load + habits.semicolon),
    ...declarators.map((declarator) => `${habits.keyword} ${declarator}${habits.semicolon}`),
  ];
  return { ...common, texts };
}

/** A `require` far down the file is not where its imports are kept. */
function leading(
  program: JavaScriptProgram,
  statements: ImportStatement[],
  model?: ImportStatement,
): ImportStatement[] {
  const code = program
    .scopes()
    .program.body.find(
      (node) =>
        node.start > (model?.node.start ?? statements[0]?.node.start ?? 0) &&
        !/^(?:Variable|Import|TSImportEquals)Declaration$/.test(node.type) &&
        !statements.some(({ statement }) => statement === node),
    );
  return statements.filter(({ form, node }) => form === "import" || node.start < (code?.start ?? Infinity));
}

/** ` with { type: "json" }` goes with a file of the same type. */
function attributesOf(program: JavaScriptProgram, model: ImportStatement | undefined, specifier: string): string {
  if (model?.form !== "import" || /\.\w+$/.exec(specifier)?.[0] !== /\.\w+$/.exec(model.specifier)?.[0]) return "";
  const rest = program.text.slice(model.literal.end, extentOf(program, model.node).end);
  return /^\s*(?:with|assert)\s*\{[^}]*\}/.exec(rest)?.[0] ?? "";
}

function insertions(program: JavaScriptProgram, fresh: NewStatements[]): Edit[] {
  const spots = groupBy(fresh, ({ place, script, joinsDeclarators }) =>
    place ? `${place.beside.node.start} ${place.side} ${joinsDeclarators}` : script.start,
  );
  return [...spots.values()].flatMap((group) => {
    const { place, script, joinsDeclarators } = group[0]!;
    const texts = group
      .toSorted(
        (a, b) =>
          kindOf(program, a.specifier) - kindOf(program, b.specifier) ||
          (place?.order?.(a.specifier, b.specifier) ?? 0),
      )
      .flatMap((statements) => statements.texts);
    if (!place) return insertAtTop(program, script, texts);
    const { statement, node } = place.beside;
    if (!joinsDeclarators || statement.type !== "VariableDeclaration") return insertBeside(program, place, texts);
    const index = statement.declarations.findIndex((other) => other === node) + Number(place.side === "after");
    const lineBreak = `\n${indentAt(program.text, statement.declarations.at(-1)!.start)}`;
    const items = texts.map((text) => ({ text: text.replaceAll("\n", lineBreak), index }));
    return insertItems(program, statement.declarations, items);
  });
}
