import { posix } from "node:path";
import { CODE_EXTENSION, moduleOfFile } from "../../../source/javascript/modules/identity.ts";
import { isRelative, starIn } from "../../../source/javascript/modules/resolve.ts";
import { settingsFor } from "../../../source/javascript/modules/settings.ts";
import { specifierFor } from "../../../source/javascript/modules/specifier.ts";
import type { Resolver } from "./resolver.ts";

/** A specifier that leads from one file to another, in the style of `like` as far as one in that style does. */
export function spell(resolver: Resolver, from: string, file: string, like?: string): string {
  const styled = (model?: string): string =>
    specifierFor(resolver.root, from, moduleOfFile(file), model, resolver.files);
  const isAliased = like !== undefined && !isRelative(like);
  const relative = styled(isAliased ? `./${like}` : like);
  const aliased = isAliased ? [styled(like), ...throughOtherAliases(resolver, from, file, relative, like)] : [];
  // A file beside a folder of the same name, or beside its twin in another language, needs spelling out.
  const whole = `./${posix.relative(`/${posix.dirname(from)}`, `/${file}`)}`.replace(/^\.\/(?=\.\.\/)/, "");
  const isAlike = (one: string): number => Number(one.split("/")[0] === like?.split("/")[0]);
  const candidates = [
    ...aliased.filter((one) => !isRelative(one)).sort((a, b) => isAlike(b) - isAlike(a)),
    relative,
    whole.replace(CODE_EXTENSION, ""),
  ];
  const impliesExtension = like !== undefined && posix.extname(like) === "";
  const shortened = (one: string): string[] =>
    impliesExtension ? [one.replace(/\.(json|vue|svelte)$/, ""), one] : [one];
  return candidates.flatMap(shortened).find((one) => resolver.resolve(from, one) === file) ?? whole;
}

/** The name by which another package of the workspace offers this file, if it does. */
export function spellAcrossPackages(resolver: Resolver, from: string, file: string): string | undefined {
  if (resolver.packageOf(from) === resolver.packageOf(file)) return undefined;
  const relative = spell(resolver, from, file);
  return throughOtherAliases(resolver, from, file, relative, "").find((one) => resolver.resolve(from, one) === file);
}

function throughOtherAliases(resolver: Resolver, from: string, file: string, relative: string, like: string): string[] {
  const paths = [posix.join(posix.dirname(from), relative), file, file.replace(CODE_EXTENSION, "")];
  const isForeign = resolver.packageOf(from) !== resolver.packageOf(file);
  // Where a tsconfig spells a package's name, the package need not be installed under it.
  const isTsconfigs = (specifier: string): boolean =>
    settingsFor(resolver.root, from).aliases.some(
      ({ pattern }) => pattern !== "*" && starIn(pattern, specifier) !== undefined,
    );
  const isCustomary = (pattern: string): boolean => /^(@\/|[~$])/.test(pattern);
  return resolver
    .otherAliases(from)
    .filter(({ pattern }) => starIn(pattern, like) !== undefined || (isForeign && !isCustomary(pattern)))
    .flatMap(({ pattern, targets }) => {
      if (!pattern.includes("*")) return pattern;
      const stars = targets.flatMap((target) => paths.flatMap((path) => starIn(target, path) ?? []));
      return stars.map((star) => pattern.replace("*", () => star));
    })
    .filter((specifier) => !isTsconfigs(specifier));
}
