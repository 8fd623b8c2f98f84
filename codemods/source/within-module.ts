/** Whether a name is one of the modules, or of their parts: `kit`, `kit/extras`, `kit.extras`. */
export function isWithin(name: string, modules: readonly string[]): boolean {
  return modules.some((module) => name === module || name.startsWith(`${module}.`) || name.startsWith(`${module}/`));
}
