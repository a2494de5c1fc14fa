import { BATCH_SIZE } from '../../columns/source.ts';
import { blankLane, type Lane, laneType, type Layout, sliceLane, type Vector } from '../../columns/vector.ts';
import type { DataType } from '../../types.ts';
import { widening } from './widen.ts';

/** How a column is typed and stored. */
export interface Form {
  readonly type: DataType;
  readonly layout: Layout;
  readonly dictionary: readonly string[] | undefined;
}

/** Gives a column of the whole for some rows of a part's batch. Its first row is at zero. */
export type Conform = (columns: readonly (Vector | undefined)[], start: number, end: number) => Vector;

const NO_NULLS = new Uint8Array(BATCH_SIZE);

function emptyLane({ type, layout }: Form): Lane {
  return blankLane(type, layout.encoding, BATCH_SIZE);
}

function window<Of extends Lane>(lane: Of, start: number, end: number): Of {
  return start === 0 ? lane : sliceLane(lane, start, end);
}

/** A column that has one stored value, or null, in all the rows of a part. */
export function constantColumn(value: unknown, to: Form): Conform {
  const values = emptyLane(to);
  if (value !== null) (values as unknown[]).fill(value);
  const nulls = value === null ? new Uint8Array(BATCH_SIZE).fill(1) : to.layout.hasNulls ? NO_NULLS : undefined;
  const vector = { values, nulls, dictionary: [''] };
  return () => vector;
}

/** The part's column at `position`, converted if the whole holds it in another form. */
export function ownColumn(position: number, from: Form, to: Form): Conform {
  if (from.type.kind === 'null') return constantColumn(null, to);
  const isCoded = from.layout.encoding === 'dictionary' || from.layout.encoding === 'transient';
  const widen = widening(from.type, to.type);
  const isAlike = !widen && laneType(from.type, from.layout.encoding) === laneType(to.type, to.layout.encoding);
  const converted = isAlike ? undefined : (emptyLane(to) as unknown[]);
  return (columns, start, end) => {
    const { values, nulls, dictionary: ofBatch } = columns[position] as Vector;
    const dictionary = from.dictionary ?? ofBatch;
    const convert = isCoded ? (code: number): unknown => dictionary?.[code] : widen;
    for (let row = start; converted && row < end; row++) {
      if (nulls?.[row] !== 1) converted[row - start] = convert ? convert(values[row] as never) : values[row];
    }
    return {
      values: converted ?? window(values, start, end),
      nulls: nulls ? window(nulls, start, end) : to.layout.hasNulls ? NO_NULLS : undefined,
      dictionary,
    };
  };
}
