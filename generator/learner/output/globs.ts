// For a rule's `files` and `ignores`.

export function globOf(path: string): string {
  return path.replace(/[[\]{}()*?!]/g, "[$&]");
}

/** The files that a module such as `./src/http` may be. */
export function globsOfModule(module: string): string[] {
  return [".*", "/index.*"].map((ending) => globOf(module.slice(2)) + ending);
}
