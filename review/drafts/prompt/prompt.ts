// What the model is told about one residual file. What all files share comes first, so that servers can cache it.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { packageFile } from "../../../codemods/package-file.ts";
import type { Recipe } from "../../../codemods/recipe/recipe.ts";
import type { Site } from "../../../codemods/run/outcome.ts";
import type { Import, Program } from "../../../codemods/source/language.ts";
import { parse } from "../../../codemods/source/languages.ts";
import { contains, type Range } from "../../../codemods/source/text/edits.ts";
import { diffOf } from "../../../codemods/source/text/patch.ts";
import { lineEnd, lineStart, locator } from "../../../codemods/source/text/positions.ts";
import type { Example } from "../../../generator/examples/example.ts";
import { fenced } from "../../../model/fences.ts";
import type { Message } from "../../../model/model.ts";
import type { ResidualFile } from "../../residual.ts";
import type { Subject } from "../answer/answer.ts";
import type { Draft } from "../store.ts";
import { corpusExamples, precedentFinder } from "./precedents.ts";
import { partsToShow } from "./shown.ts";
import { signatureFinder } from "./signatures.ts";
import type { Room } from "./size.ts";

export interface Prompt {
  messages: Message[];
  subject: Subject;
  /** All but the file and the instructions, for a second model that judges the draft. */
  background: string;
}

/** A file to draft, with all that must be migrated in it, and the draft that a reviewer sent back, if any. */
export interface Assignment {
  file: ResidualFile;
  sites: Site[];
  rejected?: Draft;
}

/** Undefined where the sites alone are too long to send. */
export type PromptWriter = (assignment: Assignment, room: Room) => Prompt | undefined;

const MOST_SITES_LISTED = 60;

export function promptWriter(
  root: string,
  recipe: Recipe,
  accepted: Example[],
  sendable: Iterable<string>,
): PromptWriter {
  const system = instructions("draft");
  const nearestTo = precedentFinder([...accepted, ...corpusExamples(recipe)]);
  const signatureOf = signatureFinder(root, sendable);

  return ({ file, sites, rejected }, room) => {
    const program = parse(file, root);
    const shown = partsToShow(program, sites, room.file);
    if (!shown) return undefined;
    const code = sites
      .map(({ start, end }) => file.text.slice(lineStart(file.text, start), lineEnd(file.text, end)))
      .join("\n");
    const precedents = nearestTo(code, room);
    const results = precedents.map(({ example }) => ({
      program: parse({ path: example.path, text: example.after }, root),
      added: precedents.flatMap(({ diff }) => diff.match(/^\+.*/gm) ?? []).join("\n"),
    }));
    const imports = [
      ...results.flatMap((result) => importsNamedIn(result.added, result.program)),
      ...importsNamedIn(code, program),
      ...importsNamedIn(file.text, program),
    ];

    const migration = [
      section("The migration", [recipe.description]),
      section(
        "Examples",
        precedents.map(({ example, diff }) => `${example.path}\n\n${fenced(diff, "diff")}`),
      ),
      section("Hints", [...new Set(sites.flatMap(({ hint }) => hint?.trim() ?? []))]),
    ];
    const siteList = section("The sites", [listOf(sites)]);
    const request = [
      ...migration,
      section("What is imported, by the file or the examples", signatures(imports, signatureOf, room.signatures)),
      section(`The file: ${file.path}`, fileParts(program, shown)),
      siteList,
      rejected && section("A reviewer rejected an earlier draft", rejection(rejected)),
    ];
    return {
      messages: [
        { role: "system", content: system },
        { role: "user", content: request.filter(Boolean).join("\n\n") },
      ],
      subject: { text: file.text, sites, shown },
      background: [...migration, siteList].filter(Boolean).join("\n\n"),
    };
  };
}

export function instructions(name: "draft" | "reviewer" | "repair"): string {
  return readFileSync(packageFile(`review/drafts/prompt/${name}.md`), "utf8").trim();
}

function section(title: string, paragraphs: string[]): string {
  return paragraphs.some(Boolean) ? [`# ${title}`, ...paragraphs].join("\n\n") : "";
}

function importsNamedIn(code: string, program: Program): [Program, Import][] {
  const words = new Set(code.match(/[\w$]+/g));
  return program.imports().flatMap((name): [Program, Import][] => (words.has(name.local) ? [[program, name]] : []));
}

function signatures(
  imports: [Program, Import][],
  signatureOf: ReturnType<typeof signatureFinder>,
  room: number,
): string[] {
  const found = new Set<string>();
  for (const [program, name] of imports) {
    if (room <= 0) break;
    const signature = signatureOf(program, name);
    const entry =
      signature &&
      `From ${name.module}${name.module.startsWith(".") ? " (relative to the project's root)" : ""}:\n${fenced(signature)}`;
    if (!entry || found.has(entry)) continue;
    found.add(entry);
    room -= entry.length;
  }
  return [...found];
}

function fileParts(program: Program, shown: Range[]): string[] {
  const { path, text } = program;
  const block = ({ start, end }: Range): string => fenced(text.slice(start, end), extname(path).slice(1));
  if (shown[0]!.end - shown[0]!.start === text.length) return shown.map(block);
  const positionOf = locator(text);
  const isHidden = (use: Range): boolean => !shown.some((part) => contains(part, use));
  const needed = program.imports().flatMap((name) => (program.usesOf(name).some(isHidden) ? name.local : []));
  return [
    `It is long, so only these parts are shown. Of the imports, the rest of it uses ${needed.join(", ") || "none"}.`,
    ...shown.map((part) => `Lines ${positionOf(part.start).line} to ${positionOf(part.end - 1).line}:\n${block(part)}`),
  ];
}

function listOf(sites: Site[]): string {
  const listed = sites
    .slice(0, MOST_SITES_LISTED)
    .map(({ line, excerpt, reason }) => `- Line ${line}, \`${excerpt}\`: ${reason}`);
  const more = sites.length - listed.length;
  return [...listed, ...(more > 0 ? [`- And ${more} more further down.`] : [])].join("\n");
}

function rejection({ path, base, text, note, comment = "" }: Draft): string[] {
  return [
    base === text ? `It made no edit, and said: ${note}` : fenced(diffOf(path, base, text), "diff"),
    `That draft was not written, so edit the file as it is shown above. The reviewer's comment outranks the examples:`,
    comment,
  ];
}
