import type { Command } from "commander";
import { printable } from "../../review/terminal/colour.ts";
import { command } from "../command.ts";
import { colours, print, printJson } from "../output.ts";

const TITLES = { project: "This project's recipes", shipped: "Shipped recipes" };

export function listCommand(): Command {
  return command("list", "list the project's recipes and the shipped ones", "likewise list").action(
    async ({ json }: { json?: boolean }) => {
      const result = (await import("../../codemods/recipe/list.ts")).list();
      if (json) return printJson(result);

      const width = Math.max(...result.recipes.map(({ name }) => name.length));
      const sections = Object.entries(TITLES).map(([origin, title]) => {
        const rows = result.recipes
          .filter((recipe) => recipe.origin === origin)
          .map(({ name, description, problem }) => {
            const about = problem ? colours.red(printable(problem)) : printable(description.split("\n")[0]!);
            return `  ${colours.bold(printable(name).padEnd(width))}  ${about}`;
          });
        return [
          `${title}:`,
          ...(rows.length > 0 ? rows : [colours.dim("  none yet; `likewise generate NAME` makes one")]),
        ].join("\n");
      });
      print(sections.join("\n\n"));
    },
  );
}
