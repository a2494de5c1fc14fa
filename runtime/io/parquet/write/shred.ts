import { gather } from '../../../columns/gather.ts';
import { type Lane, laneType, type StoredColumn } from '../../../columns/vector.ts';
import { type Field, isNested, partsOf } from '../../../types.ts';
import { isOptionalField, type Leaf } from './schema.ts';

/** The values of one leaf in one row group. */
export interface Shredded {
  /** With nulls and empty lists. */
  readonly count: number;
  readonly repetitions?: readonly number[] | undefined;
  /** Absent where every entry has a value. */
  readonly definitions?: Uint8Array | readonly number[] | undefined;
  /** Without nulls. */
  readonly values: Lane;
  readonly dictionary?: readonly string[] | undefined;
}

function shredFlat({ values, nulls, dictionary }: StoredColumn, { type }: Field): Shredded {
  const count = values.length;
  if (type.kind === 'null') return { count, definitions: new Uint8Array(count), values: new Int32Array(0) };
  if (!nulls) return { count, values, dictionary };
  const [definitions, present] = [new Uint8Array(count), new Int32Array(count)];
  let filled = 0;
  for (let row = 0; row < count; row++) {
    present[filled] = row;
    filled += definitions[row] = nulls[row] ^ 1;
  }
  return { count, definitions, values: gather(values, present.subarray(0, filled)), dictionary };
}

interface Entries {
  readonly repetitions: number[];
  readonly definitions: number[];
  readonly items: unknown[];
}

/** Adds one value of a field to the entries of its leaves. `defined` is the level of what holds it. */
type Add = (value: unknown, repetition: number, defined: number) => void;

function adderOf(field: Field, repeated: number, all: Entries[]): Add {
  const { type } = field;
  const step = Number(isOptionalField(field));
  const first = all.length;
  if (!isNested(type)) all.push({ repetitions: [], definitions: [], items: [] });
  const adds = partsOf(type).map((part) => adderOf(part, repeated + Number(type.kind !== 'struct'), all));
  const leaves = all.slice(first);
  const mark = (repetition: number, defined: number): void => {
    for (const { repetitions, definitions } of leaves) {
      repetitions.push(repetition);
      definitions.push(defined);
    }
  };
  const addParts: Add = (parts, repetition, defined) => {
    for (let at = 0; at < adds.length; at++) adds[at]((parts as unknown[])[at], repetition, defined);
  };
  const addEntry = type.kind === 'array' ? adds[0] : addParts;
  return (value, repetition, defined) => {
    if (value === null || type.kind === 'null') mark(repetition, defined);
    else if (type.kind === 'struct') addParts(value, repetition, defined + step);
    else if (isNested(type)) {
      let entries = 0;
      for (const entry of value as Iterable<unknown>)
        addEntry(entry, entries++ === 0 ? repetition : repeated + 1, defined + step + 1);
      if (entries === 0) mark(repetition, defined + step);
    } else {
      mark(repetition, defined + step);
      leaves[0].items.push(value);
    }
  };
}

/** Takes a column apart into its leaves. */
export function shred(column: StoredColumn, field: Field, leaves: readonly Leaf[]): Shredded[] {
  if (!isNested(field.type)) return [shredFlat(column, field)];
  const all: Entries[] = [];
  const add = adderOf(field, 0, all);
  const { values, nulls } = column;
  for (let row = 0; row < values.length; row++) add(nulls?.[row] === 1 ? null : values[row], 0, 0);
  return all.map(({ repetitions, definitions, items }, at) => {
    const lane = laneType(leaves[at].type, 'plain');
    return {
      count: definitions.length,
      repetitions,
      definitions,
      values: lane === Array ? items : (lane as Int32ArrayConstructor).from(items as number[]),
    };
  });
}
