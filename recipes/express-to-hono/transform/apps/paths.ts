/** An Express path as Hono spells it, or nothing where Hono cannot match the same requests. */
export function honoPath(path: string): string | undefined {
  if (path === "*") return path;
  if (path !== "" && !path.startsWith("/")) return undefined;
  const segments = path
    .replace(/\{\/:(\w+)\}$/, "/:$1?")
    .split("/")
    .filter(Boolean);
  const converted = segments.map((segment, i) => honoSegment(segment, i === segments.length - 1));
  return converted.includes(undefined) ? undefined : `/${converted.join("/")}`;
}

function honoSegment(segment: string, isLast: boolean): string | undefined {
  if (/^([\w.~@%,=-]+|:\w+)$/.test(segment)) return segment;
  if (/^:\w+\([^()*.]+\)$/.test(segment)) return segment.replace(/\((.*)\)/, (_, own: string) => `{${grouped(own)}}`);
  if (!isLast) return undefined;
  if (/^:\w+\?$/.test(segment)) return segment;
  return /^(\*\w*|\{\*\w+\})$/.test(segment) ? "*" : undefined;
}

function grouped(pattern: string): string {
  return pattern.includes("|") ? `(?:${pattern})` : pattern;
}
