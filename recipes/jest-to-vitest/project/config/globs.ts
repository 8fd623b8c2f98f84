// Jest takes regular expressions for paths, where Vitest takes globs.

/** Nothing if the expression has more than alternatives, `.*`, optional letters and sets of letters. */
export function globsOf(pattern: string): string[] | undefined {
  const globs = alternativesOf(pattern.replaceAll("\\/", "/")).map((alternative) => {
    const path = alternative.replace(/^\^?(?:\.[*+])?|\$$/g, "");
    if (!/^(?:<rootDir>)?(?:[\w/@-]\??|\\\.|\.[*+]?|\[\w+\]\??)*$/.test(path)) return undefined;
    const glob = path
      .replace(/(\w|\[\w+\])\?/g, "?($1)")
      .replace(/(\/?)(?<!\\)\.[*+]/g, (_, slash: string) => (slash ? "/**/*" : "*"))
      .replaceAll("\\.", ".")
      .replace(/^(?!<rootDir>)\/?/, (slash) => (slash ? "**/" : "**/*"));
    if (alternative.endsWith("$")) return [glob];
    return glob.endsWith("/") ? [`${glob}**`] : [`${glob.replace(/\*$/, "")}*`, `${glob.replace(/\*$/, "")}*/**`];
  });
  return globs.every((some) => some !== undefined) ? [...new Set(globs.flat())] : undefined;
}

function alternativesOf(pattern: string): string[] {
  const group = /\((?:\?:)?([^()]*)\)(\?)?/.exec(pattern);
  if (!group) return pattern.split("|");
  const [before, after] = [pattern.slice(0, group.index), pattern.slice(group.index + group[0].length)];
  return [...group[1]!.split("|"), ...(group[2] ? [""] : [])].flatMap((one) => alternativesOf(before + one + after));
}
