// The places that no site's pattern leads to, however far it is loosened.
import type { Diff } from "../../diff/diff.ts";
import type { Move } from "../../imports/moves.ts";
import type { Verdict } from "../../search/judge.ts";
import { commonJsMarks } from "./commonjs.ts";
import { defaultExportMarks } from "./default-exports.ts";
import { missingExports, oldDefinitions, ownTests } from "./definitions.ts";
import { importsFromKin, longerPaths, namesInTitles, oldMethods, otherImports, quotedNames } from "./indirect.ts";
import { keysOfSuccessors, strayKeys } from "./keys.ts";
import { unseenGlobals, unseenMembers, unseenProps } from "./members.ts";
import { renamedPlainKeys } from "./plain-keys.ts";
import { removedExports } from "./removed-exports.ts";
import { siblingExports } from "./siblings.ts";
import { argumentsByName, indirectCalls } from "./signatures.ts";
import { bareGlobals, memberSpellings, submoduleMembers, textSpellings } from "./spellings.ts";
import { affixMarks, enclosingNames, longerNames, stemMarks } from "./stems.ts";
import { lostLabels, packagesInTexts, wordsInTexts, type WordMark } from "./words.ts";

/**
 * The `coined` names are found in every role already. Of two marks that find one place, the earlier gives the reason.
 */
export function furtherMarks(rules: Verdict[], moves: Move[], diffs: Diff[], coined: WordMark[]): WordMark[] {
  const isNotCoined = (mark: WordMark): boolean =>
    !coined.some(({ subject }) => subject === (mark.name.word ?? mark.subject));
  return [
    // The old names, elsewhere.
    ...[
      ...strayKeys(rules, diffs),
      ...oldDefinitions(rules, moves, diffs),
      ...oldMethods(rules, diffs),
      ...lostLabels(rules, diffs),
    ].filter(isNotCoined),
    ...longerPaths(rules),
    ...otherImports(rules, diffs),
    ...importsFromKin(rules, moves, diffs),
    ...removedExports(diffs),
    // The old names, in strings.
    ...quotedNames(rules, diffs),
    ...ownTests(rules),
    ...namesInTitles(rules, diffs),
    ...wordsInTexts(diffs),
    ...packagesInTexts(moves, diffs),
    // The old code, in other spellings.
    ...memberSpellings(rules),
    ...bareGlobals(rules),
    ...submoduleMembers(rules),
    ...indirectCalls(rules),
    ...argumentsByName(rules),
    ...keysOfSuccessors(rules, diffs),
    ...renamedPlainKeys(diffs),
    ...textSpellings(rules),
    // Their siblings.
    ...unseenMembers(rules, diffs),
    ...unseenProps(diffs),
    ...unseenGlobals(diffs),
    ...siblingExports(rules, diffs),
    ...commonJsMarks(diffs),
    ...defaultExportMarks(moves, diffs),
    ...stemMarks(rules, diffs),
    ...longerNames(rules, diffs),
    ...enclosingNames(rules, diffs),
    ...affixMarks(diffs),
    // The new names.
    ...missingExports(diffs),
  ];
}
