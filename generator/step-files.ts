// The files that a generated recipe's steps are written to, whoever writes them.

/** In the order in which they run. A name may carry a number, as `rules-2.yml` does. */
export const STEP_FILES = ["unfinished.yml", "rules.yml", "transform.cjs", "cleanup.yml", "imports.yml"];

/** Those of the files that are steps, in that order. */
export function stepFilesAmong(files: readonly string[]): string[] {
  return STEP_FILES.flatMap((name) => files.filter((file) => file.replace(/-\d+(?=\.)/, "") === name));
}

/** The step that runs one of the YAML files. */
export function yamlStep(file: string): { rules: string } | { imports: string } {
  return file.startsWith("imports") ? { imports: file } : { rules: file };
}
