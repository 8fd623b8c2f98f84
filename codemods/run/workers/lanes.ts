import { type Job, type JobResult, type Runner, type Setup, localRunner } from "./job.ts";

/** A transform has a process of its own already. A worker around it would cost memory, and only pass messages on. */
export function lanes(setup: Setup, size: number): Runner {
  const all = Array.from({ length: size }, () => ({ runner: localRunner(setup), load: 0 }));
  return {
    async run(jobs: readonly Job[]): Promise<JobResult[]> {
      const lane = all.reduce((idlest, other) => (other.load < idlest.load ? other : idlest));
      const load = jobs.reduce((sum, { content }) => sum + content.length, 0);
      lane.load += load;
      return lane.runner.run(jobs).finally(() => (lane.load -= load));
    },
    async close() {
      await Promise.all(all.map(({ runner }) => runner.close()));
    },
  };
}
