// Names that belong to the languages themselves, or that every other library uses. They say little about which API a
// piece of code is calling.

import { originOf, type Node } from "./node.ts";
import { isVariable } from "./roles.ts";

function names(list: string): (name: string) => boolean {
  const known = new Set(list.split(/\s+/));
  return (name) => known.has(name);
}

/** A method of strings, arrays, functions, promises or plain objects, which any variable might hold. */
export const isBuiltInMethod = names(`apply at bind call catch charAt charCodeAt concat endsWith entries every fill
  filter finally find findIndex flat flatMap forEach includes indexOf join keys lastIndexOf length map
  match pop push reduce replace replaceAll reverse search shift slice some sort splice split startsWith substr substring test then
  toLowerCase toString toUpperCase trim trimEnd trimLeft trimRight trimStart unshift values
  append encode decode extend format has_key items iteritems iterkeys itervalues strip`);

/** Made of several words, and neither the language's own nor any class's. */
export function isCoined(name: string): boolean {
  return /[a-z\d][A-Z]|[a-z\d]_[a-z]/.test(name) && !isBuiltInMethod(name) && !isAnyonesMethod(name);
}

const isAnyonesMethod = names(`addListener removeListener getItem setItem removeItem getValue setValue getState setState
  getName getId getType getData setData toJSON valueOf isEmpty`);

/** Too common to be the mark of an old form, even where three files happen to lack it afterwards. */
export const isCommonplace = names(`add apply bind call catch children close concat create data debug default delete
  emit end error filter find forEach get has id info init join key keys length log map message name next off on once
  open options parse pop props prototype push remove render replace resolve run send set size slice split start state
  stop test text then toString type update use value values warn write append items`);

/** The global functions of the language, of Node and of browsers, constructors aside. */
export const BUILT_IN_FUNCTIONS =
  `alert atob btoa cancelAnimationFrame clearImmediate clearInterval clearTimeout confirm
  decodeURI decodeURIComponent encodeURI encodeURIComponent eval fetch getComputedStyle isFinite isNaN parseFloat parseInt
  prompt queueMicrotask requestAnimationFrame require setImmediate setInterval setTimeout structuredClone`.split(/\s+/);

export const isBuiltInGlobal =
  names(`${BUILT_IN_FUNCTIONS.join(" ")} console crypto document event exports global history
  location module name navigator performance process screen self window`);

export const isBuiltInClass = names("Array Boolean Date JSON Math Number Object Reflect RegExp String Symbol");

/** A global that is there in any project, whichever framework it uses. */
export function isStandardGlobal(name: string): boolean {
  return isBuiltInGlobal(name) || isBuiltInClass(name) || isOtherStandard(name);
}

const isOtherStandard = names(`BigInt Buffer Error Map Promise Proxy Request Response Set URL WeakMap WeakSet
  all any dict filter format id len list map max min range set sorted str sum tuple type zip`);

/** The methods of a logger, which all take the same arguments. */
export const LOG_LEVELS = ["trace", "debug", "verbose", "log", "info", "warn", "warning", "error", "fatal"];

export function isLogLevel(name: string): boolean {
  return LOG_LEVELS.includes(name);
}

const isBuiltInObject = names("console document globalThis window process navigator module exports require $ _");

/** An import or a built-in means the same in every file. A fragment's undeclared `list` is only a variable. */
export function isShared(node: Node): boolean {
  const kind = isVariable(node) ? originOf(node)?.kind : undefined;
  return kind === "import" || (kind === "global" && (/^[A-Z]/.test(node.word!) || isBuiltInObject(node.word!)));
}
