import { isMainThread } from 'node:worker_threads';
import { FuseframeError } from '../../../runtime/errors.ts';
import { keptState } from '../../../runtime/workers/task.ts';

const actions = {
  fill: ({ lane, value }) => void lane.fill(value),
  where: () => isMainThread,
  count: ({ key }) => ++keptState(key, () => ({ calls: 0 })).calls,
  fail: ({ message }) => {
    throw new FuseframeError('INVALID_VALUE', message, { cause: () => 'A function cannot be copied.' });
  },
  exit: () => process.exit(3),
  spin: ({ flag }) => {
    Atomics.store(flag, 0, 1);
    Atomics.notify(flag, 0);
    for (;;);
  },
};

export const act = {
  module: '../test/runtime/workers/tasks.js#',
  name: 'act',
  run: (input) => actions[input.do](input),
};
