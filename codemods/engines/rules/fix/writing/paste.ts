// What stands for one token of a fix: a metavariable's value, the file's name for an export, or the token itself.
import type { SgNode } from "@ast-grep/napi";
import { Misfit } from "../../../../source/fit/fit.ts";
import { kindOf } from "../../../../source/grammars.ts";
import type { WantedImport } from "../../../../source/language.ts";
import { excerpt } from "../../../../source/text/wording.ts";
import type { Job } from "../fill.ts";
import { memberAt, requireGlobal, spellingAt, wantedFor } from "../imports.ts";
import { hold } from "../site/indentation.ts";
import type { Layout } from "../site/layout.ts";
import type { Piece } from "./lists.ts";
import type { Part, Template } from "./template.ts";
import { valueOf, type Value } from "../values.ts";

export function pieceFor(job: Job, { parts, kind }: Template, index: number, layout: Layout): Piece {
  const part = parts[index]!;
  const plain = { part, gap: part.gap, text: part.text };
  const member = memberByName(job, parts, index);
  if (member) return { ...plain, text: reached(job, member, part.text) };
  if (memberByName(job, parts, index - 1) ?? memberByName(job, parts, index - 2)) return { part, gap: "", text: "" };
  const owner = part.text === "." && parts[index - 1]?.isReference ? parts[index - 1]!.text : undefined;
  if (owner) return { ...plain, text: memberAt(job.pass.program, job.match, owner)?.dot ?? "." };
  // With no tree for the fix, any word that follows no dot is taken for a reference.
  const isReference =
    kind === undefined && !part.place ? !part.within && parts[index - 1]?.text !== "." : part.isReference;
  const reference = isReference ? referenceFor(job, part) : undefined;
  if (reference !== undefined) return { ...plain, text: reference };
  if (part.hole === undefined) return plain;

  const value = valueOf(job, part.hole);
  const { text, capture, indentedFor } = value;
  if (part.within) return { ...plain, text: hold(escaped(text, part.within, capture?.nodes[0])) };
  const nodes = capture?.nodes ?? [];
  const isInPlace =
    layout.twins[index]?.token.hole === part.hole && parts[index]!.text === layout.twins[index]?.token.text;
  if (capture && !capture.isList && !(isInPlace && job.match.rule.bare)) refuseSpread(job, nodes[0]!, text);

  const last = nodes.at(-1);
  const endsInLineComment = capture?.isList && kindOf(last!) === "comment" && !text.endsWith("*/");
  const isMarkup = capture?.isList && [nodes[0]!, last!].some((node) => kindOf(node) === "jsx_text");
  return {
    part,
    gap: part.gap,
    text: layout.isRename && isUntouched(job, value) ? text : placed(job, part, value),
    indentedFor,
    endsInLineComment,
    isMarkup,
  };
}

function isUntouched({ pass }: Job, { text, capture }: Value): boolean {
  return capture !== undefined && text === pass.lines.slice(capture);
}

/** A list, and what a transform made, may be several entries; only one node is sure to be meant as one. */
function placed({ pass }: Job, part: Part, { text, capture }: Value): string {
  const [node, second] = capture?.nodes ?? [];
  if (!part.place || !node || second || text === "" || pass.program.language.fit.spreadKinds.includes(kindOf(node)))
    return text;
  return part.place(text, node);
}

function refuseSpread({ pass, match }: Job, node: SgNode, text: string): void {
  if (!pass.program.language.fit.spreadKinds.includes(kindOf(node)) || node.id() === match.node.id()) return;
  // A rule that asks for this kind of node knows what it has.
  if (JSON.stringify([match.rule.rule, match.rule.constraints, match.rule.rewriters]).includes(`"${kindOf(node)}"`))
    return;
  throw new Misfit(`\`${excerpt(text, 40)}\` stands where the rule expects one plain value`);
}

function referenceFor(job: Job, part: Part): string | undefined {
  const { pass, match } = job;
  const { rule } = match;
  if (!rule.imports && !rule.bindings) return undefined;
  const wanted = wantedFor(pass.program, match, part.text, (hole) => valueOf(job, hole).text);
  if (!wanted) {
    requireGlobal(pass.program, match, part.text);
    return undefined;
  }
  const spelled = Object.hasOwn(rule.imports ?? {}, part.text) ? undefined : spellingAt(pass.program, match, part.text);
  const code = spelled ?? reached(job, wanted, part.text);
  return part.isShorthand && code !== wanted.local ? `${wanted.local}: ${code}` : code;
}

function reached(job: Job, wanted: WantedImport, name: string): string {
  const { code, missing } = job.pass.reach(wanted, job.match.rule, name);
  if (missing) job.missing.push(missing);
  return code;
}

/**
 * The `kit.get` of a fix is plain `get` in a file that takes that module's exports by name, and has no namespace.
 * So it is at a site that has the pattern's `kit.put` as plain `put`.
 */
function memberByName({ pass: { program }, match }: Job, parts: Part[], index: number): WantedImport | undefined {
  const [head, dot, name] = [parts[index], parts[index + 1], parts[index + 2]];
  if (!head?.isReference || dot?.text !== "." || !name || name.hole) return undefined;
  const whole = match.rule.imports?.[head.text];
  const site = whole ? undefined : memberAt(program, match, head.text);
  if (site && site.owner === undefined) return { module: site.module, export: name.text, local: name.text };
  if (whole?.export !== "*" || !whole.module.startsWith(".")) return undefined;
  const present = program.imports().filter(({ module }) => module === program.moduleNamed(whole.module));
  const isByName = present.length > 0 && present.every((imported) => !/^(\*|default)$/.test(imported.export));
  return isByName ? { ...whole, export: name.text, local: name.text } : undefined;
}

/** Text that moves between two kinds of quote must not end the new one. */
function escaped(text: string, quote: string, from: SgNode | undefined): string {
  // Only a plain string's text is sure to be no part of a template, whose own backticks are code.
  if (quote === "`" && from?.parent()?.kind() !== "string") return text;
  return text.replace(/\\[^]|["'`]|\$\{/g, (found) =>
    found === quote || (quote === "`" && found === "${") ? `\\${found}` : found,
  );
}
