// Renames `Class.member`. Only types can tell which `.member` is that one, so this is the one move that uses ts-morph.
import { ts } from "ts-morph";
import { InputError } from "../../../errors.ts";
import { isJavaScript, type Codebase } from "../codebase.ts";
import { wordPattern } from "../modules/users.ts";
import type { MoveOutcome } from "../move.ts";
import { openCompiler } from "./compiler.ts";
import { nameLeftovers } from "./leftovers.ts";
import { hasRival, hasSameShape, inheritedBy, isUntyped, membersOf, nodeAt } from "./members.ts";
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
    const node = nodeAt(program.getSourceFile(fileName)!, textSpan.start);
    const foreign = inheritedBy(checker, node).find((one) => pathOf(one.getSourceFile().fileName) === undefined);
    if (foreign)
      throw new InputError(
        `${placeOf(source, textSpan)}: ${member} is declared outside the project too, by a type that this extends. It cannot be renamed.`,
      );
    if (hasRival(checker, node, newName)) {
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
      if (renamed.has(`${tree.fileName} ${index}`) || (!isInMarkup && node.getStart() !== index)) continue;
      const why =
        isInMarkup || isUntyped(checker, node)
          ? "the type here is not known"
          : hasSameShape(checker, node, name)
            ? `this type has the shape of ${owner}`
            : undefined;
      if (why)
        plan.doubt(
          source,
          { start: index, end: index + member.length },
          `${why}, so this may be ${dotted}, which is now ${newName}`,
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
