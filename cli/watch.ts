import { unwatchFile, watchFile } from 'node:fs';

/** How often a watched file is looked at, in milliseconds. Polling also sees one that an editor has replaced. */
const POLL = 200;

/** Does some work, and again whenever a file that it has read changes. A failure is reported, and the watch goes on. */
export function watch(work: (onRead: (file: string) => void) => Promise<void>, done: string): void {
  const watched = new Set<string>();
  let queue = Promise.resolve();
  let isQueued = false;
  const again = async (): Promise<void> => {
    isQueued = false;
    const read = new Set<string>();
    try {
      await work((file) => {
        if (!watched.has(file)) watchFile(file, { interval: POLL }, schedule);
        watched.add(file);
        read.add(file);
      });
      for (const file of watched) if (!read.has(file) && watched.delete(file)) unwatchFile(file);
      console.error(`fuseframe: ${done}. Watching for changes.`);
    } catch (error) {
      console.error(`fuseframe: ${error instanceof Error ? error.message : String(error)}`);
    }
  };
  const schedule = (): void => {
    if (!isQueued) queue = queue.then(again);
    isQueued = true;
  };
  schedule();
}
