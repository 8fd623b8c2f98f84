// The imports that an example takes from somewhere else than before.
import type { ImportMapEntry } from "../../../codemods/engines/import-map/entry.ts";
import type { Export, Import, Program } from "../../../codemods/source/language.ts";
import type { Change, Diff } from "../diff/diff.ts";
import { ancestors, originOf, type Node } from "../trees/node.ts";
import { isArguments, isCall, isDeclarator, isMember, nameOf } from "../trees/roles.ts";

/** Modules are named as an import map names them: a package as it is spelled, a project's file from the root. */
export interface Move {
  from: string;
  to: string;
  /** The old export and the new. A mention that binds no name, such as `import "a"`, has none. */
  names?: [string, string];
  /** Whether the file kept its own name for it, though the export's name changed. */
  keepsLocal?: boolean;
  /** Whether it was seen as a change of the name's uses. It then says nothing of the module's other names. */
  isRenamed?: boolean;
  /** The old specifier and the new. */
  spelled: [string, string];
  /** Set where a use changed its form: the namespace that it now goes through, or null for none. */
  namespace?: string | null;
  /** The change of code that the move accounts for. */
  change?: Change;
  diff: Diff;
}

/** Entries of an import map, and the moves that they were learned from. */
export interface Mapping {
  entries: ImportMapEntry[];
  moves: Move[];
}

export function rootOf({ diff }: Move): string {
  return diff.before.program.root;
}

export function sidesOf({ from, to, names = ["*", "*"] }: Move): [Export, Export] {
  return [
    { module: from, export: names[0] },
    { module: to, export: names[1] },
  ];
}

export function movesIn(diff: Diff): Move[] {
  const [before, after] = [diff.before.program, diff.after.program];
  const bound = before.imports().flatMap((old): Move[] => {
    const now = after.imports().find(({ local }) => local === old.local);
    if (!now || (old.specifier === now.specifier && isSameExport(old, now, before, after))) return [];
    const names: Move["names"] = [old.export, isSameExport(old, now, before, after) ? old.export : now.export];
    const keepsLocal = old.local === old.export && now.local !== now.export && !/^(default|\*)$/.test(now.export);
    return [
      { from: moduleName(old), to: moduleName(now), names, keepsLocal, spelled: [old.specifier, now.specifier], diff },
    ];
  });
  const unbound = diff.changes.filter(isOfSpecifier).map((change): Move => {
    const spelled: Move["spelled"] = [change.before.word!, change.after!.word!];
    const [from, to] = spelled.map((specifier) =>
      moduleName(
        before
          .mentions()
          .concat(after.mentions())
          .find((mention) => mention.specifier === specifier) ?? { module: specifier, specifier },
      ),
    );
    return { from: from!, to: to!, spelled, diff };
  });
  return [...bound, ...unbound, ...aliasMoves(diff)];
}

/** `const run = kit.run` gives way to an import of `run` from elsewhere. */
function aliasMoves(diff: Diff): Move[] {
  const declarators = diff.changes.flatMap(({ type, before }) =>
    type === "delete" ? [before, ...before.children].filter(isDeclarator) : [],
  );
  return declarators.flatMap(({ children }): Move[] => {
    const old = isMember(children.at(-1)) ? originOf(children.at(-1)!) : undefined;
    const now = diff.after.program.imports().find(({ local }) => local === children[0]!.word);
    if (old?.kind !== "import" || !now || old.module === now.module) return [];
    return [
      {
        from: old.module,
        to: moduleName(now),
        names: [old.export, now.export],
        spelled: [old.module, now.specifier],
        isRenamed: true,
        diff,
      },
    ];
  });
}

export function moduleName({ module, specifier }: Pick<Import, "module" | "specifier">): string {
  return module.startsWith(".") ? module : specifier;
}

/** `const a = require("a")` becoming `import a from "a"` changes the syntax, and not what is imported. */
function isSameExport(old: Import, now: Import, before: Program, after: Program): boolean {
  const isRequired = ({ end }: Import, { text }: Program): boolean => /^\s*=/.test(text.slice(end, end + 20));
  const whole = /^(default|\*)$/;
  return (
    old.export === now.export ||
    (whole.test(old.export) && whole.test(now.export) && isRequired(old, before) !== isRequired(now, after))
  );
}

function isOfSpecifier(change: Change): boolean {
  return change.type === "replace" && change.after.kind === "string" && isSpecifier(change.before);
}

export function isSpecifier(node: Node): boolean {
  const [parent, call] = ancestors(node);
  if (node.kind !== "string" || !parent) return false;
  if (/^(import|export)_statement$/.test(parent.kind))
    return parent.kind === "import_statement" || parent.children.some(({ kind }) => kind === "from");
  return isArguments(parent) && isCall(call) && (nameOf(call!) === "require" || call!.children[0]!.kind === "import");
}

/** Whether a change only follows one of the moves, as the string in a mock does. */
export function followsMove(change: Change, moves: readonly Move[]): boolean {
  const { before, after } = change;
  if (moves.some((move) => move.change === change)) return true;
  if (before.kind !== "string" || after?.kind !== "string" || !(isSpecifier(before) || isArguments(before.parent)))
    return false;
  return moves.some(({ spelled }) => spelled[0] === before.word && spelled[1] === after.word);
}
