/** `count(1, "file")` is "1 file"; `count(1200, "file")` is "1,200 files". */
export function count(n: number, singular: string, plural = `${singular}s`): string {
  return `${String(n).replace(/\B(?=(\d{3})+$)/g, ",")} ${n === 1 ? singular : plural}`;
}

/** Code on one line, cut to a length that suits a message. */
export function excerpt(code: string, width = 80): string {
  const line = code
    .slice(0, width * 20)
    .replace(/\s+/g, " ")
    .trim();
  return line.length > width ? `${line.slice(0, width - 1)}…` : line;
}

/** The known word that `word` is probably a slip for. */
export function nearMiss(word: string, known: readonly string[]): string | undefined {
  const allowed = word.length > 5 ? 2 : 1;
  return known
    .map((candidate) => ({ candidate, distance: editDistance(word.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance)[0]?.candidate;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++)
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + Number(a[i] !== b[j])));
    above = row;
  }
  return above[b.length]!;
}
