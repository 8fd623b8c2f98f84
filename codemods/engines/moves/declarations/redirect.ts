// Points the users of a moved export at its new file.
import { insertItems } from "../../../source/editing/lists.ts";
import { parentOf, type NodeOf } from "../../../source/javascript/bindings/nodes.ts";
import { dropEdits } from "../../../source/javascript/editing/drop.ts";
import { moduleOf } from "../../../source/javascript/modules/identity.ts";
import type { JavaScriptProgram } from "../../../source/javascript/program.ts";
import { contains } from "../../../source/text/edits.ts";
import { lineEnd } from "../../../source/text/positions.ts";
import { passesOn, specifierTo } from "../modules/import-style.ts";
import { offersOf } from "../modules/offers.ts";
import type { Use } from "../modules/users.ts";
import { renameBinding } from "../symbols/rename-binding.ts";
import { importOf, isType, localNameOf, type Journey } from "./journey.ts";
import { nodesOf, takeOut } from "./take-out.ts";

/** Returns false if some use has to go on finding the export in the old file, and is reported as residual. */
export function redirect(journey: Journey, name: string, uses: readonly Use[]): boolean {
  const { plan, source, target } = journey;
  // A package's barrel does not go on offering what has left for another package, so its users follow too.
  const leavesPackage = plan.codebase.packageOf(source.path) !== plan.codebase.packageOf(target.path);
  const concerned = uses.filter(
    (use) => use.isDirect || use.program === target || (leavesPackage && !stillReaches(journey, use)),
  );
  const stranded = concerned.filter(
    (use) => !(use.program === target ? absorb(journey, name, use) : follow(journey, name, use, leavesPackage)),
  );
  for (const { program, key } of stranded) {
    plan.doubt(program, key, `this cannot be pointed at ${target.path}, so ${source.path} still passes ${name} on`);
  }
  for (const program of new Set(concerned.map((use) => use.program))) {
    for (const mention of program.mentions().filter(({ kind }) => kind === "mock")) {
      if (plan.codebase.resolve(program.path, mention.specifier) !== source.path) continue;
      plan.doubt(program, mention, `this mock no longer covers ${name}, which is now in ${target.path}`);
    }
  }
  return stranded.length === 0;
}

function stillReaches({ plan, target }: Journey, { program, mention }: Use): boolean {
  return passesOn(plan.codebase, plan.codebase.resolve(program.path, mention.specifier)!, target.path);
}

function follow(journey: Journey, name: string, use: Use, leavesPackage: boolean): boolean {
  const { plan, subject, target } = journey;
  const { program, mention } = use;
  const specifier = specifierTo(plan.codebase, program, target.path, mention.specifier);
  const respell = (): true => (plan.edit(program, mention, specifier), true);
  const wanted = (local: string, typeOnly: boolean) =>
    importOf(plan.codebase, program, target.path, { export: name, local, typeOnly }, mention.specifier);
  const statement = program.importStatements().find(({ literal }) => contains(literal, mention));
  switch (use.kind) {
    case "binding": {
      const imported = statement?.names.find(({ local }) => local === use.local);
      if (!imported && takesOnly(use)) return respell();
      if (!imported || !statement) return false;
      const replaces = {
        module: moduleOf(program.root, program.path, mention.specifier),
        export: imported.export,
        local: use.local.name,
      };
      plan.addImport(program, { ...wanted(use.local.name, imported.typeOnly), export: imported.export, replaces });
      return true;
    }
    case "member": {
      if (contains(use.node, mention)) return respell();
      const head = program.scopes().names.get(use.node.start)?.binding;
      const spelling = program.text.slice(use.node.start, use.node.end);
      const isOnlyUse = head?.references.every(
        ({ start }) =>
          program.text.startsWith(spelling, start) && !/[\w$]/.test(program.text[start + spelling.length] ?? ""),
      );
      if (isOnlyUse) return respell();
      if (!statement || statement.form === "dynamic") return false;
      const { code, missing } = program.reach(
        wanted(localNameOf(subject), statement.typeOnly || isType(subject.binding)),
        [use.node.start],
      );
      plan.edit(program, use.node, code);
      if (missing) plan.addImport(program, missing);
      return true;
    }
    case "re-export":
      return moveReExport(journey, use, specifier);
    case "key":
      if (mention.kind === "mock") return true;
      return (
        mention.kind === "type" &&
        !/\{[^{}]*,[^{}]*\}\s*from\s*.$/.test(program.text.slice(Math.max(0, mention.start - 200), mention.start)) &&
        respell()
      );
    case "passed-on":
      if (use.node.type !== "ExportAllDeclaration" || use.node.exported) return false;
      if (passesOn(plan.codebase, program.path, target.path)) return true;
      if (leavesPackage) plan.warnings.push(`${program.path} no longer exports ${name}, which has left the package.`);
      else
        addReExport(
          journey,
          program,
          use.node,
          name,
          specifier,
          isType(subject.binding) || use.node.exportKind === "type",
        );
      return true;
    default:
      return false;
  }
}

/** Whether the pattern takes nothing else from a module that it alone loads: `.then(({ a }) => ...)`. */
function takesOnly(use: Use & { kind: "binding" }): boolean {
  const pattern = parentOf(use.node);
  if (pattern.type !== "ObjectPattern" || pattern.properties.length > 1) return false;
  const holder = parentOf(pattern);
  return contains(holder.type === "VariableDeclarator" ? holder : parentOf(holder), use.mention);
}

function moveReExport(
  journey: Journey,
  { program, node, mention }: Use & { kind: "re-export" },
  specifier: string,
): true {
  const { plan } = journey;
  const statement = parentOf(node) as NodeOf<"ExportNamedDeclaration">;
  const entry = program.text.slice(node.start, node.end);
  const host = program
    .scopes()
    .program.body.find(
      (other): other is NodeOf<"ExportNamedDeclaration"> =>
        other.type === "ExportNamedDeclaration" &&
        other.source?.value === specifier &&
        other.exportKind === statement.exportKind &&
        other.specifiers.length > 0,
    );
  if (!host && statement.specifiers.length === 1) plan.edit(program, mention, specifier);
  else {
    takeOut(plan, program, [node]);
    if (!host) addReExport(journey, program, statement, entry, specifier, statement.exportKind === "type");
    for (const edit of host
      ? insertItems(program, host.specifiers, [{ text: entry, index: host.specifiers.length }])
      : [])
      plan.edit(program, edit, edit.text);
  }
  return true;
}

function addReExport(
  { plan }: Journey,
  program: JavaScriptProgram,
  model: NodeOf<"ExportAllDeclaration" | "ExportNamedDeclaration">,
  entry: string,
  specifier: string,
  typeOnly: boolean,
): void {
  const { text } = program;
  const quote = text[model.source!.start]!;
  const end = text[model.end - 1] === ";" ? ";" : "";
  const line = `export ${typeOnly ? "type " : ""}{ ${entry} } from ${quote}${specifier}${quote}${end}`;
  plan.insert(program, Math.min(lineEnd(text, model.end), program.code().scripts.at(-1)!.end), `\n${line}`);
}

/** The target's own uses now mean what it declares. */
function absorb({ plan, subject, target }: Journey, name: string, use: Use): boolean {
  const local = localNameOf(subject);
  switch (use.kind) {
    case "binding": {
      const binding = target.scopes().names.get(use.local.start)!.binding!;
      const imported = target.importedBindings().get(binding);
      if (!imported) return false;
      takeOut(
        plan,
        target,
        nodesOf(offersOf(target).filter((offer) => offer.binding === binding && offer.name === name)),
      );
      for (const edit of dropEdits(target, [imported.name.node])) plan.edit(target, edit, edit.text);
      if (binding.name !== local) renameBinding(plan, target, { ...binding, declarations: [] }, local);
      return true;
    }
    case "member":
      plan.edit(target, use.node, local);
      return true;
    case "re-export": {
      const exported = target.text.slice(use.node.exported.start, use.node.exported.end);
      takeOut(plan, target, [use.node]);
      if (exported !== name) plan.append(target, `export { ${local} as ${exported} };`);
      return true;
    }
    default:
      return use.kind === "passed-on" && use.keys.length === 1;
  }
}
