import { reportListeners } from '../../../runtime/workers/stages/driver.ts';

/** Runs some work, and returns its outcome with how each stage was split, as `'groups by key, copied'`. */
export async function withSplits(work) {
  const splits = [];
  const listener = ({ split, isCopied, isDone }) =>
    splits.push(
      `${split.sink.kind}${split.keys ? ' by key' : ''}${isCopied ? ', copied' : ''}${isDone ? '' : ', redone'}`,
    );
  reportListeners.add(listener);
  try {
    return { splits, result: await work() };
  } catch (error) {
    return { splits, error };
  } finally {
    reportListeners.delete(listener);
  }
}
