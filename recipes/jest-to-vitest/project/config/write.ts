// The text of a vitest.config.mjs.

/** A value that is written as it is. */
export interface Code {
  code: string;
}

const ROOT =
  'import { fileURLToPath } from "node:url";\n\nconst root = fileURLToPath(new URL(".", import.meta.url));\n\n';

/** A key is a name, or two with a dot between them. Code may use `root`, which ends with a separator. */
export function configOf(options: Map<string, unknown>): string {
  const test: Record<string, unknown> = {};
  for (const [key, value] of options) {
    const [outer, inner] = key.split(".") as [string, string?];
    test[outer] = inner ? { ...(test[outer] as object), [inner]: value } : value;
  }
  const code = `/** @type {import("vitest/config").ViteUserConfig} */\nexport default ${textOf({ test }, "")};\n`;
  return code.includes("root + ") ? ROOT + code : code;
}

function textOf(value: unknown, indent: string): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if ("code" in value) return (value as Code).code;
  const inner = `${indent}  `;
  const parts = Array.isArray(value)
    ? value.map((one) => textOf(one, inner))
    : Object.entries(value).map(([key, one]) => `${key}: ${textOf(one, inner)}`);
  const line = Array.isArray(value) ? `[${parts.join(", ")}]` : `{ ${parts.join(", ")} }`;
  if (indent.length > 2 && line.length < 80 && !line.includes("\n")) return line;
  return `${line[0]}\n${parts.map((part) => `${inner}${part},\n`).join("")}${indent}${line.at(-1)}`;
}
