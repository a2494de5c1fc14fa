import { allocateFresh } from '../../allocator.ts';
import type { Source } from '../../columns/source.ts';
import type { Lane, TypedLane } from '../../columns/vector.ts';
import type { Query } from '../../query.ts';
import { loaderOfText } from '../../jit/load.ts';
import { allocateShared } from '../shared.ts';
import type { Task } from '../task.ts';
import { Workspace } from '../../jit/workspace.ts';
import { begin, piecesOf, stop } from './board.ts';
import { type Inputs, unpackInputs } from './inputs.ts';
import { type Parcel, unpack } from './parcels.ts';
import { type Columns, mapLanes, type Piece } from './pieces.ts';
import { sizeAsPlainData } from './plain-data.ts';
import { read, type Ring } from './ring.ts';
import { type Outcome, type Plan, Share } from './share.ts';
import type { ShippedBinding, SplittableRun } from './stage.ts';
import type { KeptTexts } from './texts.ts';

/** A module's text, to which a worker adds what it keeps for one split of it. */
export interface Code {
  readonly text: string;
  kept?: { readonly query: Query<unknown>; readonly workspace: Workspace; readonly arrays: Map<number, TypedLane> };
}

/** A worker's part of a split. */
export interface Assignment {
  readonly code: Parcel<Code>;
  readonly plan: Plan;
  readonly thread: number;
  /** The scan's columns, or else the ring through which their pieces come. */
  readonly columns: readonly { readonly values: Parcel<Lane>; readonly nulls: Parcel<Lane> | undefined }[];
  readonly ring: Parcel<Ring> | undefined;
  readonly kept: readonly (Parcel<KeptTexts> | undefined)[];
  /** By source and position. One that the split does not read is empty. */
  readonly dictionaries: readonly (readonly (Parcel<readonly string[]> | undefined)[])[];
  readonly bindings: readonly (ShippedBinding | undefined)[];
  readonly inputs: Inputs;
  readonly now: number;
}

const functions = new Map<string, unknown>();
const MOST_FUNCTIONS = 256;

/** The same function for the same source, or the loops that call it would lose what V8 has learnt. */
function functionFrom(source: string): unknown {
  if (functions.size > MOST_FUNCTIONS) functions.clear();
  if (!functions.has(source)) {
    const evaluate = (code: string): unknown => loaderOfText(`'use strict';\nconst made = (${code});`)('made');
    try {
      functions.set(source, evaluate(source));
    } catch {
      // It is a method.
      functions.set(source, Object.values(evaluate(`{ ${source} }`) as object)[0]);
    }
  }
  return functions.get(source);
}

function piecesFor({ plan, thread, columns: packed, ring, kept }: Assignment): Iterable<[number, Piece]> {
  const { board, positions, size, rows } = plan;
  if (ring)
    return read(
      unpack(ring),
      board,
      kept.map((each) => each && unpack(each)),
    );
  const columns = mapLanes(packed, positions, unpack) as Columns;
  return (function* (): Generator<[number, Piece]> {
    for (const number of piecesOf(board, thread))
      yield [number, { start: number * size, end: Math.min((number + 1) * size, rows), columns }];
  })();
}

function runShare(assignment: Assignment): Outcome {
  const { plan, thread, now } = assignment;
  const code = unpack(assignment.code);
  const pieces = piecesFor(assignment);
  const sources = assignment.dictionaries.map((each) => ({
    inMemory: true,
    dictionaries: each.map((dictionary) => (dictionary ? unpack(dictionary) : [])),
  })) as unknown as Source[];
  if (!code.kept) {
    const load = loaderOfText(code.text);
    const workspace = new Workspace(load, plan.split.sink.kind === 'groups' ? allocateShared : allocateFresh);
    code.kept = { query: load('query') as Query<unknown>, workspace, arrays: new Map() };
  }
  const { query, workspace, arrays } = code.kept;
  const bindings = assignment.bindings.map(
    (each) => each && ('source' in each ? functionFrom(each.source) : each.value),
  );
  try {
    const run = query({ sources, bindings, allocate: workspace.allocate, clock: () => now }) as SplittableRun;
    const share = new Share(run, unpackInputs(assignment.inputs, arrays), plan, thread, workspace);
    if (assignment.ring) begin(plan.board, thread);
    for (const [number, piece] of pieces) {
      begin(plan.board, thread);
      share.runPiece(number, piece);
    }
    for (const rest = share.runRest(); !rest.next().done;);
    const outcome = share.outcome(false);
    const held = plan.split.sink.kind === 'groups' ? outcome.state?.objects : outcome.state;
    if (sizeAsPlainData(held) === Infinity) throw new TypeError("An aggregate's state cannot leave its thread.");
    return outcome;
  } finally {
    workspace.endRun();
  }
}

export const shareTask: Task<Assignment, Outcome> = {
  module: 'workers/stages/task',
  name: 'shareTask',
  run(assignment) {
    try {
      return runShare(assignment);
    } catch (error) {
      stop(assignment.plan.board);
      throw error;
    }
  },
};
