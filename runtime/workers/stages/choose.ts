import type { Source } from '../../columns/source.ts';
import { type Loader, Workspace } from '../../jit/workspace.ts';
import type { Team } from '../pool.ts';
import { isForced } from '../settings.ts';
import { allocateShared } from '../shared.ts';
import { costOf, costOfItems, fieldsOf } from './inputs.ts';
import { isKeptBy } from './parcels.ts';
import { partitionsOf } from './partitions.ts';
import type { Piece } from './pieces.ts';
import type { Ring } from './ring.ts';
import { type KeySample, sampleKeys } from './sieve.ts';
import type { ShippedBinding, Split, SplittableRun, Stage } from './stage.ts';
import { Timings } from './supplier.ts';
import type { Code } from './task.ts';

/** How much a split hands back. */
export interface Yield {
  /** The rows that it puts in a buffer, and how many of a row's lanes are plain arrays. */
  readonly rows: number;
  readonly plainLanes: number;
  /** The values that threads number for themselves. */
  readonly values: number;
}

/** What one split keeps from run to run over the same data. */
export class Past {
  /** That of the main thread's share. */
  readonly workspace: Workspace;
  readonly code: Code;
  readonly timings = new Timings();
  readonly rings: Ring[] = [];
  yield: Yield | undefined;
  runs = 0;
  hasFailed = false;
  /** The bytes that splitting would have been allowed to copy, in the runs in which it was passed up. */
  credit = 0;
  /** A closure of the merging loop, without which V8 would drop its optimised code. */
  merger: unknown;

  constructor(load: Loader, text: string) {
    this.workspace = new Workspace(load, allocateShared);
    this.code = { text };
  }
}

/** What is known of one stage over the same data. */
export interface History {
  readonly pasts: ReadonlyMap<Split, Past>;
  groups?: number;
  sample?: KeySample & { readonly threads: number };
}

/** A stage that is about to run. */
export interface Occasion {
  readonly stage: Stage;
  readonly history: History;
  readonly run: SplittableRun;
  readonly sources: readonly Source[];
  readonly bindings: readonly (ShippedBinding | undefined)[];
  readonly team: Team;
  readonly pieces: readonly Piece[];
  readonly rows: number;
  /** Whether workers get their pieces through rings. */
  readonly isCopied: boolean;
}

/** A second thread saves about as much time on a row as copying this many bytes takes. */
const BYTES_PER_ROW = 4;

/** Past this many groups, and this share of the rows, merging them costs more than sifting the rows. */
const [MANY_GROUPS, MANY_GROUPS_PER_ROW] = [2 ** 17, 1 / 12];

/** A split by key gains nothing from a worker that is late, so only this many rows are worth waiting for one to start. */
const ROWS_WORTH_WAITING = 2 ** 22;

/**
 * A worker that wakes late, or has yet to optimise its loop, holds up the merge. So an aggregate that has been timed in
 * these runs is split only if that could save so many milliseconds.
 */
export const [TRIAL_RUNS, LEAST_SAVING] = [2, 7];

const CELLS_PER_DENSE_GROUP = 6;

/** A window with a bound on its rank spends most on a partition's first rows, which every thread would do again. */
const LEAST_ROWS_TO_THIN = 500;

const MOST_UNEVEN = 0.8;

/** The rows that pass the threads' own distincts go through another, on the main thread. */
const MOST_DISTINCT = 1 / 4;

/** The milliseconds that the main thread spends on a plain value from a worker, and on one that it must number again. */
const [TIME_PER_ITEM, TIME_PER_VALUE] = [80e-6, 250e-6];

export function dictionariesOf({ dictionaries }: Split, sources: readonly Source[]): (readonly string[])[] {
  return dictionaries.map(
    ([at, position]) => (sources[at].kind === 'columns' && sources[at].dictionaries[position]) || [],
  );
}

/** Whether to bring back what workers make takes less time than they save. */
export function isWorthReturning({ sink }: Split, { yield: made, timings }: Past, rowsRead: number): boolean {
  if (!made || isForced()) return true;
  if ('threads' in sink && sink.threads && made.rows > rowsRead * MOST_DISTINCT) return false;
  return made.rows * made.plainLanes * TIME_PER_ITEM + made.values * TIME_PER_VALUE <= (rowsRead * timings.perRow) / 3;
}

function isAffordable(
  split: Split,
  { stage, history, run, sources, bindings, team, rows, isCopied }: Occasion,
): boolean {
  const past = history.pasts.get(split) as Past;
  if (past.hasFailed || split.bindings.some((at) => !bindings[at])) return false;
  // A state may be compared with a captured object, and a copy of it from a worker would be another.
  const isObject = (binding?: ShippedBinding): boolean =>
    !!binding && 'value' in binding && typeof binding.value === 'object';
  if (stage.prefersKeys && !split.keys && split.bindings.some((at) => isObject(bindings[at]))) return false;
  if (isForced()) return true;
  if (
    'merge' in split.sink &&
    past.runs >= TRIAL_RUNS &&
    rows * past.timings.perRow * (1 - 1 / team.size) < LEAST_SAVING
  )
    return false;
  if ((partitionsOf(run, split)?.largest ?? 0) > rows * MOST_UNEVEN) return false;
  if ((isCopied && past.timings.isCopyingFutile) || !isWorthReturning(split, past, rows)) return false;
  const spare = rows * BYTES_PER_ROW - costOf(fieldsOf(run.state, split.inputs));
  if (spare < 0) return false;
  // A dictionary is sent only once, so a query that is repeated saves up for it.
  const unsent = dictionariesOf(split, sources).filter((strings) => !isKeptBy(team.workerAt(1), strings));
  return (past.credit += spare) >= unsent.reduce((bytes, strings) => bytes + costOfItems(strings.length), 0);
}

/** The way to split a stage now, if any is worth it. */
export function choose(occasion: Occasion): Split | undefined {
  const { stage, history, team, pieces, rows } = occasion;
  const [byRange, byKey] = [stage.byRange, stage.byKey].map((split) =>
    split && isAffordable(split, occasion) ? split : undefined,
  );
  const isMany = (groups: number): boolean => groups > MANY_GROUPS && groups > rows * MANY_GROUPS_PER_ROW;
  const mayBeMany = history.groups === undefined ? stage.passesAll && isMany(rows) : isMany(history.groups);
  // A split by range that is merely not worth its while is no reason for one by key.
  const needsKeys = stage.prefersKeys || !stage.byRange || history.pasts.get(stage.byRange)?.hasFailed;
  const isBounded = byRange?.sink.kind === 'best' && !isForced();
  if (!byKey?.keys || !(needsKeys || mayBeMany || isBounded)) return byRange;
  if (history.sample?.threads !== team.size)
    history.sample = { ...sampleKeys(pieces, rows, byKey.keys, team.size), threads: team.size };
  const { groups, cells, largestShare } = history.sample;
  // Dense groups are merged in one pass over their arrays.
  const isCostly = (count: number): boolean => isMany(count) && cells > count * CELLS_PER_DENSE_GROUP;
  if (isForced()) return byKey;
  if (isBounded) return groups * LEAST_ROWS_TO_THIN > rows ? undefined : byRange;
  if (largestShare > MOST_UNEVEN || !(needsKeys || isCostly(history.groups ?? groups))) return byRange;
  return team.isReady || rows >= ROWS_WORTH_WAITING ? byKey : undefined;
}

/** How many distinct values some pieces have in all, going by how many were new in the first and in the second. */
export function valuesInAll(first: number, second: number, pieces: number): number {
  const ratio = Math.min(second / (first || 1), 1);
  return ratio === 1 ? first * pieces : (first * (1 - ratio ** pieces)) / (1 - ratio);
}
