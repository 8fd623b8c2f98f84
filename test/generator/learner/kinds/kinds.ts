import { EDITS } from "./edits.ts";
import { OPERANDS } from "./operands.ts";
import { PHRASES } from "./phrases.ts";
import { SYNTAX } from "./syntax.ts";

export const KINDS = Object.entries({ ...EDITS, ...PHRASES, ...OPERANDS, ...SYNTAX });
