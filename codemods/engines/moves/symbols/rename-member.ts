// Renames `Class.member`. Only types can tell which `.member` is that one, so this is the one move that uses ts-morph.
import { ts } from "ts-morph";
import { InputError } from "../../../errors.ts";
import { isJavaScript, type Codebase } from "../codebase.ts";
import { wordPattern } from "../modules/users.ts";
import type { MoveOutcome } from "../move.ts";
import { openCompiler } from "./compiler.ts";
import { nameLeftovers } from "./leftovers.ts";
import { placeOf, Plan } from "./plan.ts";
import { requireProgram, requireSubject } from "./subject.ts";

export function renameMember(codebase: Codebase, path: string, dotted: string, to: string): MoveOutcome {
  const [owner = "", member = ""] = dotted.split(".");
  const { binding } = requireSubject(codebase, path, owner);
  const isPrivate = member.startsWith("#");
  const newName = isPrivate && !to.startsWith("#") ? `#${to}` : to;
  if (!isPrivate && to.startsWith("#")) throw new InputError(`${dotted} cannot become private by a rename.`);

  const { workspace } = codebase;
  const word = wordPattern(member.replace("#", ""));
  const holders = isPrivate
    ? []
    : workspace.paths().filter((file) => isJavaScript(file) && word.test(workspace.skim(file) ?? ""));
  const { service, fileNameOf, pathOf } = openCompiler(codebase, [path, ...holders]);
  const program = service.getProgram()!;
  const checker = program.getTypeChecker();
  const home = program.getSourceFile(fileNameOf(path))!;
  const ownerName = binding && nodeAt(home, binding.declarations[0]!.start);
  const declaration = ownerName && membersOf(checker, ownerName).find(({ name }) => name === member)?.declarations?.[0];
  const name = declaration && ts.getNameOfDeclaration(declaration);
  if (!name) throw new InputError(`${path}: ${owner} has no member ${member}.`);

  const plan = new Plan(codebase);
  const start = name.getStart() + Number(ts.isStringLiteral(name));
  const locations =
    service.findRenameLocations(name.getSourceFile().fileName, start, false, false, {
      providePrefixAndSuffixTextForRename: true,
    }) ?? [];
  for (const { fileName, textSpan, prefixText = "", suffixText = "" } of locations) {
    const file = pathOf(fileName);
    if (file === undefined)
      throw new InputError(`${dotted} is also declared outside the project, in ${fileName}. It cannot be renamed.`);
    const source = requireProgram(codebase, file);
    if (hasRival(checker, nodeAt(program.getSourceFile(fileName)!, textSpan.start), newName)) {
      throw new InputError(`${placeOf(source, textSpan)}: this already has a member ${newName}. Choose another name.`);
    }
    plan.edit(
      source,
      { start: textSpan.start, end: textSpan.start + textSpan.length },
      prefixText + newName + suffixText,
    );
  }

  const renamed = new Set(locations.map(({ fileName, textSpan }) => `${fileName} ${textSpan.start}`));
  for (const file of holders) {
    const [source, tree] = [codebase.program(file), program.getSourceFile(fileNameOf(file))];
    if (!source || !tree) continue;
    for (const { index } of source.text.matchAll(wordPattern(member, "g"))) {
      const node = nodeAt(tree, index);
      const isInMarkup =
        !source.code().scripts.some((script) => script.start <= index && index < script.end) &&
        source.text[index - 1] === ".";
      if (
        renamed.has(`${tree.fileName} ${index}`) ||
        !(isInMarkup || (node.getStart() === index && isUntyped(checker, node)))
      )
        continue;
      plan.doubt(
        source,
        { start: index, end: index + member.length },
        `the type here is not known, so this may be ${dotted}, which is now ${newName}`,
      );
    }
  }
  plan.write({ settle: false });
  return {
    warnings: [],
    leftovers: () =>
      nameLeftovers(plan, { path, name: member, isExported: !isPrivate, isMember: true, fate: `is now ${newName}` }),
  };
}

/** Those of its instances, and its own: of a class, an interface, an enum or an object. */
function membersOf(checker: ts.TypeChecker, name: ts.Node): ts.Symbol[] {
  const symbol = checker.getSymbolAtLocation(name);
  if (!symbol) return [];
  const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbolAtLocation(symbol, name)];
  return types.flatMap((type) => type.getProperties());
}

/** Whether the class, interface or object in which this name is declared has a member called `to` already. */
function hasRival(checker: ts.TypeChecker, name: ts.Node, to: string): boolean {
  const member = name.parent;
  if (ts.isPropertyAccessExpression(member)) {
    return checker
      .getTypeAtLocation(member.expression)
      .getNonNullableType()
      .getProperties()
      .some((other) => other.name === to);
  }
  const holder = ts.isParameter(member) ? member.parent.parent : member.parent;
  if (ts.isEnumDeclaration(holder)) return holder.members.some((other) => other.name.getText() === to);
  if (
    !ts.isClassLike(holder) &&
    !ts.isInterfaceDeclaration(holder) &&
    !ts.isTypeLiteralNode(holder) &&
    !ts.isObjectLiteralExpression(holder)
  )
    return false;
  const instance = checker.getTypeAtLocation(holder);
  const isStatic = ts.getCombinedModifierFlags(member as ts.Declaration) & ts.ModifierFlags.Static;
  const type = isStatic ? checker.getTypeOfSymbolAtLocation(instance.symbol, holder) : instance;
  return type.getProperties().some((other) => other.name === to);
}

/** A property of a value that the compiler knows nothing of. */
function isUntyped(checker: ts.TypeChecker, name: ts.Node): boolean {
  const { parent } = name;
  const isRead = parent && ts.isPropertyAccessExpression(parent) && parent.name === name;
  const isTaken = parent && ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name;
  if (!isRead && !isTaken) return false;
  return (
    (checker.getTypeAtLocation(isRead ? parent.expression : parent.parent).flags &
      (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !==
    0
  );
}

function nodeAt(file: ts.SourceFile, offset: number): ts.Node {
  let node: ts.Node = file;
  for (;;) {
    const child: ts.Node | undefined = node.forEachChild((one) =>
      one.getStart(file) <= offset && offset < one.end ? one : undefined,
    );
    if (!child) return node;
    node = child;
  }
}
