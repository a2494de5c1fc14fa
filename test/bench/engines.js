import { fork } from 'node:child_process';

const HEAP_MB = 4096;

/** An engine's process ran out of time, or died. */
export class Unfinished extends Error {}

/** Starts an engine's process. `names` are the queries that it can run, and `seconds` the most that a request may take. */
export async function start(suite, engine, seconds = Infinity) {
  const child = fork(new URL('worker.js', import.meta.url), [suite, engine], {
    execArgv: ['--expose-gc', `--max-old-space-size=${HEAP_MB}`],
    env: engine === 'fuseframe-1' ? { ...process.env, FUSEFRAME_THREADS: '1' } : process.env,
    serialization: 'advanced',
  });
  const stop = () => child.kill('SIGKILL');
  const reply = (limit) =>
    new Promise((resolve, reject) => {
      const timer = Number.isFinite(limit) ? setTimeout(stop, 1000 * limit) : undefined;
      const fail = () => {
        clearTimeout(timer);
        reject(new Unfinished(`The ${engine} process ${child.killed ? `took over ${limit} s` : 'failed'}.`));
      };
      child.once('exit', fail).once('message', (message) => {
        clearTimeout(timer);
        child.off('exit', fail);
        resolve(message);
      });
    });
  const ask = (request) => {
    child.send(request);
    return reply(seconds);
  };
  return { ...(await reply(Infinity)), ask, stop };
}
