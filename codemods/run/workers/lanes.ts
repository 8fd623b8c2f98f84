import { type Job, type JobResult, type Runner, type Setup, localRunner } from "./job.ts";

/** A transform has a process of its own already. A worker around it would cost memory, and only pass messages on. */
export function lanes(setup: Setup, size: number): Runner {
  const all = Array.from({ length: size }, () => ({ runner: localRunner(setup), characters: 0 }));
  return {
    async run(jobs: readonly Job[]): Promise<JobResult[]> {
      const lane = all.reduce((idlest, other) => (other.characters < idlest.characters ? other : idlest));
      const characters = jobs.reduce((sum, { text }) => sum + text.length, 0);
      lane.characters += characters;
      return lane.runner.run(jobs).finally(() => (lane.characters -= characters));
    },
    async close() {
      await Promise.all(all.map(({ runner }) => runner.close()));
    },
  };
}
