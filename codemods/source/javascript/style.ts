import type { Style } from "../language.ts";
import { indentOf, sampleOf } from "../style.ts";

const TOKENS = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/g;

/** Lines that are plainly a whole statement, or the end of an import. */
const STATEMENT =
  /^[ \t]*(?:(?:import|const|let|var|return|throw|await|export (?:const|\*|\{)|\} from)\b.*[\w")\]]|[\w$.]+(?:\(.*\)| = .*[\w")\]])|"")(;?)[ \t]*$(?!\s*[.?:,|&+)\]]|\s*\{)/gm;

export function styleOf(text: string): Style {
  const { code, quote } = sampleOf(text, TOKENS);
  const ends = Array.from(code.matchAll(STATEMENT), (match) => match[1]);
  const closed = code.match(/;[ \t]*$/gm)?.length ?? 0;
  const open = ends.filter((end) => !end).length;
  return { quote, semicolons: closed + open === 0 ? undefined : closed >= open, indent: indentOf(code) };
}
