import type { Progress } from './driver.ts';

const BAR = 24;

/** Draws the share of tasks that have ended on standard error, if that is a terminal, and clears it for undefined. */
export function terminalProgress(): (progress: Progress | undefined) => void {
  let isDrawn = false;
  return (progress) => {
    if (!process.stderr.isTTY || (!progress && !isDrawn)) return;
    const filled = progress ? Math.floor((BAR * progress.done) / Math.max(progress.total, 1)) : 0;
    const line = progress
      ? `Spark [${'#'.repeat(filled).padEnd(BAR, '.')}] ${progress.done} of ${progress.total} tasks`
      : '';
    process.stderr.write(`\r\x1b[K${line}`);
    isDrawn = progress !== undefined;
  };
}
