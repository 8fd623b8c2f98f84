import picomatch from "picomatch";

/** As in ignore files, a folder stands for all that is in it, a bare name matches at any depth, and `!` makes an exception. */
export function globTest(globs: readonly string[]): (path: string) => boolean {
  const matcherOf = (some: string[]): ((path: string) => boolean) => {
    const patterns = some
      .map((glob) => glob.replace(/\/$/, ""))
      .map((glob) => (glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`))
      .flatMap((glob) => [glob, `${glob}/**`]);
    return patterns.length > 0 ? picomatch(patterns, { dot: true }) : () => false;
  };
  const matches = matcherOf(globs.filter((glob) => !glob.startsWith("!")));
  const isExcepted = matcherOf(globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)));
  return (path) => matches(path) && !isExcepted(path);
}
