import { processHeap } from '../memory/heap.ts';
import { BEGUN, failureOf, POSTED, READY, REPLIES, type Reply, type Request, type WorkerSetup } from './messages.ts';
import { weighArraysIn } from './shared.ts';
import { dropState, type Task } from './task.ts';

/** A shared buffer is freed once every thread has collected it, and an idle one would never collect. */
const IDLE_MILLISECONDS = 1000;

type Tasks = Readonly<Record<string, Task<unknown, unknown>>>;

/** The life of a worker: it runs the tasks that come, in order. */
export function serve({ port, signals }: WorkerSetup): void {
  const modules = new Map<string, Tasks>();
  const ending = import.meta.url.slice(-'.js'.length);
  const idle = setTimeout(() => processHeap()?.collectGarbage(), IDLE_MILLISECONDS);

  function reply(message: Reply): void {
    try {
      port.postMessage(message);
    } catch (error) {
      // What cannot be copied is most likely the cause of an error.
      const failure = 'error' in message ? message : { error };
      const text = failure.error instanceof Error ? failure.error.message : String(failure.error);
      port.postMessage({ ...failure, id: message.id, error: new Error(text) });
    }
    Atomics.add(signals, REPLIES, 1);
    Atomics.notify(signals, REPLIES);
  }

  async function handle(request: Request): Promise<void> {
    if ('forget' in request) {
      dropState(request.forget);
      return;
    }
    const { id, module, name, input, state } = request;
    try {
      // The module is loaded before the call is taken, so that the pool need not wait for that.
      const tasks =
        modules.get(module) ??
        ((await import(/* webpackIgnore: true */ /* @vite-ignore */ `../${module}${ending}`)) as Tasks);
      modules.set(module, tasks);
      if (Atomics.compareExchange(state, 0, POSTED, BEGUN) !== POSTED) return;
      weighArraysIn(input);
      reply({ id, output: tasks[name].run(input) });
    } catch (error) {
      reply({ id, ...failureOf(error) });
    }
  }

  let queue = Promise.resolve();
  port.on('message', (request: Request) => {
    queue = queue.then(() => handle(request)).then(() => void idle.refresh());
  });
  Atomics.store(signals, READY, 1);
}
