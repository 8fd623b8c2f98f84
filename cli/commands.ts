import type { Command } from "commander";

/** In the order that `--help` lists them. Each loads its implementation only when it runs. */
export const commands: (() => Command)[] = [];
