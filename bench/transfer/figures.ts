import type { Grade } from "./grade.ts";

export interface Figures {
  files: number;
  /** Shares of the files. The alarms are among the right ones. */
  right: number;
  handed: number;
  silent: number;
  alarms: number;
  /** Files anywhere in the repository that parsed before the run and do not now. */
  broken: number;
  /** Files that the commit left alone, and that were reported. Authors often stop early, so not all are faults. */
  outside: number;
  /** Of `generate` and `apply` together. */
  seconds: number;
  /** Of one jscodeshift pass over the same repository, where that was timed. */
  peerSeconds?: number;
}

const SHARES = ["right", "handed", "silent", "alarms"] as const;

export function figuresOf(grades: Grade[], rest: Pick<Figures, "broken" | "outside" | "seconds">): Figures {
  const share = (...counted: Grade[]): number =>
    grades.filter((grade) => counted.includes(grade)).length / grades.length;
  const shares = {
    right: share("right", "alarm"),
    handed: share("handed"),
    silent: share("silent"),
    alarms: share("alarm"),
  };
  return { files: grades.length, ...shares, ...rest };
}

/** Each commit weighs the same, however many files it has. */
export function meanOf(all: Figures[]): Figures {
  const sum = (key: keyof Figures): number => all.reduce((total, figures) => total + (figures[key] ?? 0), 0);
  const mean = (key: keyof Figures): number => sum(key) / all.length;
  const shares = { right: mean("right"), handed: mean("handed"), silent: mean("silent"), alarms: mean("alarms") };
  const times = { seconds: mean("seconds"), peerSeconds: mean("peerSeconds") || undefined };
  return { files: sum("files"), ...shares, broken: sum("broken"), outside: sum("outside"), ...times };
}

export function rowOf(name: string, figures: Figures): string {
  const shares = SHARES.map((key) => `${key} ${(100 * figures[key]).toFixed(0).padStart(3)}%`);
  const files = `${String(figures.files).padStart(4)} files`;
  const counts = [`broken ${figures.broken}`, `outside ${figures.outside}`];
  return [name.padEnd(34), files, ...shares, ...counts, ...timesOf(figures)].join("  ");
}

function timesOf({ seconds, peerSeconds }: Figures): string[] {
  const own = `${seconds.toFixed(1)} s`;
  if (peerSeconds === undefined) return [own];
  return [own, `jscodeshift ${peerSeconds.toFixed(1)} s`, `ratio ${(seconds / peerSeconds).toFixed(2)}`];
}
