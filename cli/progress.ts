const WIDTH = 24;
const REDRAW_MS = 80;

export interface ProgressBar {
  update: (done: number, total: number) => void;
  clear: () => void;
}

/** A one-line bar on standard error. It draws nothing unless that is a terminal. */
export function progressBar(label: string): ProgressBar {
  let drawnAt = -Infinity;
  return {
    update(done, total) {
      if (!process.stderr.isTTY || performance.now() - drawnAt < REDRAW_MS) return;
      drawnAt = performance.now();
      const filled = Math.round((WIDTH * done) / Math.max(total, 1));
      process.stderr.write(`\r\u001B[K${label} ${"█".repeat(filled)}${"░".repeat(WIDTH - filled)} ${done}/${total}`);
    },
    clear() {
      if (drawnAt > -Infinity) process.stderr.write("\r\u001B[K");
    },
  };
}
