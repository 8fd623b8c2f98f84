// The text of new imports.
import type { ImportStatement } from "../../bindings/import-statements.ts";
import { CODE_EXTENSION, defaultIsWhole, isSameModule, moduleOf } from "../../modules/identity.ts";
import { isRelative } from "../../modules/resolve.ts";
import { specifierFor } from "../../modules/specifier.ts";
import type { JavaScriptProgram } from "../../program.ts";
import { isNamed, type Addition } from "./addition.ts";
import type { Habits } from "./habits.ts";

/** `import` statements for additions that share a module. A lone default joins the named ones. */
export function importTexts(additions: Addition[], literal: string, habits: Habits, ending: string): string[] {
  const isApart = (addition: Addition): boolean =>
    Boolean(addition.typeOnly) && habits.hasTypes && !(habits.inlinesTypes && isNamed(addition));
  return [false, true].flatMap((asTypes) => {
    const group = additions.filter((addition) => isApart(addition) === asTypes);
    const keyword = asTypes ? "import type" : "import";
    const tail = ` from ${literal}${ending}`;
    const names = group
      .filter(isNamed)
      .map((addition) => specifierText(addition, "import", !asTypes && habits.hasTypes));
    const whole = group.filter((addition) => !isNamed(addition));
    const joined = names.length > 0 && !asTypes ? whole.find((addition) => addition.export === "default") : undefined;
    return [
      ...whole
        .filter((addition) => addition !== joined)
        .map(({ local, export: exported }) =>
          local === "" ? `import ${literal}${ending}` : `${keyword} ${exported === "*" ? "* as " : ""}${local}${tail}`,
        ),
      ...(names.length > 0 ? [withList(`${keyword} ${joined ? `${joined.local}, ` : ""}`, names, tail, habits)] : []),
    ];
  });
}

/** Declarators such as `{ a } = require("m")`, where `load` is the right-hand side. */
export function declaratorTexts(root: string, additions: Addition[], load: string, habits: Habits): string[] {
  const isAwaited = load.startsWith("await");
  const isWhole = (addition: Addition): boolean =>
    addition.export === "*" ||
    (addition.export === "default" &&
      !isAwaited &&
      defaultIsWhole(root, addition.module) &&
      addition.replaced?.name.export !== "default");
  const listed = additions.filter(
    (addition) => !isWhole(addition) && (isAwaited || (habits.destructures && isNamed(addition))),
  );
  const names = listed.map((addition) => specifierText(addition, "require", false));
  const room = { ...habits, width: habits.width - habits.keyword.length - 2 };
  return [
    ...additions
      .filter((addition) => !listed.includes(addition))
      .map((addition) => `${addition.local} = ${load}${isWhole(addition) ? "" : `.${addition.export}`}`),
    ...(names.length > 0 ? [withList("", names, ` = ${load}`, room)] : []),
  ];
}

export function specifierText(addition: Addition, form: ImportStatement["form"], marksTypes: boolean): string {
  const { local, export: exported, typeOnly } = addition;
  const key = /^[\p{ID_Continue}$]+$/u.test(exported) ? exported : JSON.stringify(exported);
  const name = key === local ? local : `${key}${form === "import" ? " as " : ": "}${local}`;
  return typeOnly && marksTypes ? `type ${name}` : name;
}

export function withList(head: string, names: readonly string[], tail: string, habits: Habits): string {
  const flat = `${head}{${habits.padding}${names.join(", ")}${habits.padding}}${tail}`;
  if (flat.length <= habits.width || names.length < 2) return flat;
  return `${head}{\n${names.map((name) => habits.indent + name).join(",\n")}${habits.trailingComma}\n}${tail}`;
}

/** How this file should spell the module: as it already does, as the example did, or as it spells its neighbours. */
export function specifierOf(program: JavaScriptProgram, addition: Addition, model?: ImportStatement): string {
  const { root, path } = program;
  const { module, specifier } = addition;
  const reaches = (spelling: string): boolean => isSameModule(moduleOf(root, path, spelling), module);
  if (specifier !== undefined && !isRelative(specifier) && reaches(specifier)) return specifier;
  if (!isRelative(module)) return module;
  const own = program.mentions().filter((mention) => isRelative(mention.module) && mention.kind !== "url");
  const same = own.find((mention) => mention.module === module);
  if (same) return same.specifier;
  const scripts = own.filter((mention) => CODE_EXTENSION.test(mention.specifier) || !/\.\w+$/.test(mention.specifier));
  const shared = (other: string): number => module.split("/").findIndex((part, i) => part !== other.split("/")[i]);
  const nearest = scripts.toSorted((a, b) => shared(b.module) - shared(a.module))[0];
  const like = scripts.find((mention) => mention.specifier === model?.specifier) ?? nearest;
  const spelling = like?.specifier.replace(/\/index$/, "/a") ?? specifier;
  // An example that spelled it relative shows that no alias is wanted.
  const isOverruled =
    specifier !== undefined && isRelative(specifier) && spelling !== undefined && !isRelative(spelling);
  return specifierFor(root, path, module, isOverruled || /^[./]+$/.test(specifier ?? "") ? specifier : spelling);
}
