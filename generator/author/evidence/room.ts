// Fits material into its share of a prompt. Room is counted in characters.

export function clipped(text: string, room: number): string {
  if (text.length <= room) return text;
  const end = text.lastIndexOf("\n", room);
  return `${text.slice(0, end > room / 2 ? end : room)}\n… (cut short)`;
}

/** As many entries as fit, in their order, and a count of the rest. */
export function fitted(entries: readonly string[], room: number, separator = "\n\n"): string {
  const kept: string[] = [];
  let left = room;
  for (const entry of entries) {
    if (entry.length > left) continue;
    kept.push(entry);
    left -= entry.length + separator.length;
  }
  const rest = entries.length - kept.length;
  return [...kept, ...(rest > 0 ? [`(${rest} more are not shown.)`] : [])].join(separator);
}

/** The first of each list, then the second of each, and so on, so that no list crowds out the others. */
export function inTurns<T>(lists: readonly (readonly T[])[]): T[] {
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  return Array.from({ length: longest }, (_, i) => lists.flatMap((list) => list.slice(i, i + 1))).flat();
}

/** Lines `first` to `last`, counted from 0, less their common indentation. A long run loses its middle. */
export function snippet(lines: readonly string[], first: number, last: number, most = 14): string {
  const all = lines.slice(Math.max(first, 0), last + 1);
  const shown = all.length > most ? [...all.slice(0, most - 3), "…", ...all.slice(-2)] : all;
  const indent = Math.min(
    ...all
      .slice(0, 200)
      .filter((line) => line.trim())
      .map((line) => line.search(/\S/)),
  );
  return shown.map((line) => (line === "…" ? line : line.slice(indent, indent + 200))).join("\n");
}
