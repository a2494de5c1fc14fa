import { afterAll, expect, test } from 'vitest';
import { FuseframeError } from '../../../runtime/errors.ts';
import { forget, keyFor, poolMembers, teamFor } from '../../../runtime/workers/pool.ts';
import { forceThreads } from '../../../runtime/workers/settings.ts';
import { allocateShared } from '../../../runtime/workers/shared.ts';
import { act } from './tasks.js';

const pair = () => teamFor({ threads: 2 }, true);
const WHERE = { do: 'where' };

test('small work and one thread get no team, and a share that no worker has begun is run by the caller', () => {
  expect(teamFor({ threads: 2 }, false)).toBeUndefined();
  expect(teamFor({ threads: 1 }, true)).toBeUndefined();
  expect(poolMembers()).toEqual([]);
  expect(pair().runSync(act, [WHERE, WHERE])).toEqual([true, true]);
  forceThreads(true);
});

afterAll(() => forceThreads(false));

test.each(['runSync', 'run'])('%s gives each thread its share of a shared array', async (how) => {
  const [team, lane] = [pair(), allocateShared(Int32Array, 5)];
  const shares = team.split(5).map(([from, to], at) => ({ do: 'fill', lane: lane.subarray(from, to), value: at + 1 }));
  await team[how](act, shares);
  expect([...lane]).toEqual([1, 1, 2, 2, 2]);
  expect(await team[how](act, [WHERE, WHERE])).toEqual([true, false]);
});

test('a worker keeps its state until it is told to forget', () => {
  const input = { do: 'count', key: keyFor(act) };
  const count = () => pair().start(1, act, input).wait();
  expect([count(), count()]).toEqual([1, 2]);
  forget(input.key);
  expect(count()).toBe(1);
});

test.each(['runSync', 'run'])("%s throws the earliest share's error", async (how) => {
  const failing = (message) => ({ do: 'fail', message });
  const errorOf = async (inputs) => pair()[how](act, inputs);
  await expect(errorOf([failing('first'), failing('second')])).rejects.toThrow('first');
  const error = await errorOf([WHERE, failing('second')]).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FuseframeError);
  expect(error).toMatchObject({ code: 'INVALID_VALUE', message: 'second' });
});

test('a worker that exits or is killed fails its task, and is replaced', async () => {
  const failed = expect.objectContaining({ code: 'WORKER_FAILED' });
  await expect(pair().run(act, [WHERE, { do: 'exit' }])).rejects.toEqual(failed);
  const flag = allocateShared(Int32Array, 1);
  const call = pair().start(1, act, { do: 'spin', flag });
  Atomics.wait(flag, 0, 0, 60_000);
  void poolMembers()[0].worker.terminate();
  expect(() => call.wait()).toThrow(failed);
  expect(pair().runSync(act, [WHERE, WHERE])).toEqual([true, false]);
});
