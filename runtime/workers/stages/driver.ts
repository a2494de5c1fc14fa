import { BATCH_SIZE, type Range } from '../../columns/source.ts';
import type { Loader, Workspace } from '../../jit/workspace.ts';
import { noteHeld } from '../../memory/checks.ts';
import type { Loop, Pipeline, QueryRun } from '../../query.ts';
import { teamFor } from '../pool.ts';
import type { Means } from './attempt.ts';
import { choose, type History, type Occasion, Past } from './choose.ts';
import { cut, lieInSharedMemory, type Piece, pieceSize } from './pieces.ts';
import { type Ending, runSplit } from './splitting.ts';
import { type Split, splitsOf, type Stage } from './stage.ts';

/** One run of a module that was generated for threads. */
export interface Setting extends Omit<Means, 'size'>, Pick<Occasion, 'run' | 'sources' | 'bindings'> {
  readonly stages: readonly Stage[];
  readonly text: string;
  readonly load: Loader;
  readonly threads: number;
}

/** What became of an attempt to split a stage. */
export interface Report extends Ending {
  readonly split: Split;
  readonly isCopied: boolean;
}

/** For tests and benchmarks, since results do not show how they were computed. */
export const reportListeners = new Set<(report: Report) => void>();

const histories = new WeakMap<Workspace, Map<Stage, History>>();

function historyOf({ workspace, load, text }: Setting, stage: Stage): History {
  const all = histories.get(workspace) ?? new Map<Stage, History>();
  const history = all.get(stage) ?? { pasts: new Map(splitsOf(stage).map((split) => [split, new Past(load, text)])) };
  histories.set(workspace, all.set(stage, history));
  return history;
}

/** For a long range the list takes megabytes, so the memory guard is told of it. */
function batchesOf(step: Pipeline): Piece[] {
  const batches: Piece[] = [];
  for (const batch of step.batches() as Iterable<Piece>) noteHeld(batches.push(batch));
  return batches;
}

/** Returns the last of the steps that it has done, if it did any. */
function* attempt(setting: Setting, stage: Stage): Generator<undefined, number | undefined> {
  const batches = batchesOf(setting.run.steps[stage.step] as Pipeline);
  const rows = batches.reduce((all, { start, end }) => all + end - start, 0);
  const team = rows > 0 ? teamFor(setting, rows >= stage.leastRows) : undefined;
  if (!team) return undefined;
  const size = pieceSize(rows, team.size);
  const pieces = cut(batches, size);
  const isCopied = !lieInSharedMemory(pieces, size, stage.columns);
  const on = { ...setting, stage, history: historyOf(setting, stage), team, pieces, rows, size, isCopied };
  const split = choose(on);
  if (!split) return undefined;
  const { isDone, failure } = yield* runSplit(on, split);
  for (const listener of reportListeners) listener({ split, isCopied, isDone, failure });
  return isDone ? split.last : undefined;
}

interface Work {
  readonly steps: Generator<undefined, void>;
  isDone: boolean;
}

const advance: Loop = () => (start, end, state) => {
  const work = state as Work;
  if (end > start) work.isDone = work.steps.next().done === true;
  return undefined;
};

/** Work as a pipeline with a batch for each of its pauses, so that any driver runs it, guards it and can stop it. */
function asPipeline(steps: Work['steps']): Pipeline {
  const work: Work = { steps, isDone: false };
  function* batches(): Generator<Range> {
    try {
      while (!work.isDone) yield { start: 0, end: BATCH_SIZE / 64 };
    } finally {
      steps.return();
    }
  }
  return { batches, loop: advance, constants: () => [], state: work };
}

/** The run with an attempt to split each stage before it. The steps that such an attempt does are then left out. */
export function withSplits(setting: Setting): QueryRun<unknown> {
  let doneUpTo = -1;
  function* trying(stage: Stage): Generator<undefined, void> {
    if (stage.step > doneUpTo) doneUpTo = (yield* attempt(setting, stage)) ?? doneUpTo;
  }
  const steps = setting.run.steps.flatMap((step, at): QueryRun<unknown>['steps'] => {
    if (typeof step === 'function') {
      const unlessDone = (): void => {
        if (at > doneUpTo) step();
      };
      return [unlessDone];
    }
    const stage = setting.stages.find((each) => each.step === at);
    const unlessDone = { ...step, batches: () => (at > doneUpTo ? step.batches() : []) };
    return stage ? [asPipeline(trying(stage)), unlessDone] : [unlessDone];
  });
  return { ...setting.run, steps };
}
