import { check } from '../columnar/site.ts';
import { type ArrowArray, bytesIn, numbersIn, offsetsIn, type Reading } from './array.ts';
import { type ArrowType, isListView, strideOf, TYPE } from './schema.ts';

// How the rows of a nested array are made of those of its children.

/** The range of a child's rows that some rows of a list or a union refer to, given where each starts and its size. */
function reach(starts: ArrayLike<number>, sizeOf: (row: number) => number): [first: number, past: number] {
  let [first, past] = [Infinity, 0];
  for (let row = 0; row < starts.length; row++) {
    if (sizeOf(row) > 0) [first, past] = [Math.min(first, starts[row]), Math.max(past, starts[row] + sizeOf(row))];
  }
  return [Math.min(first, past), past];
}

/** Some rows of a child, as a function from a row to its item. */
export type Items = (array: ArrowArray, start: number, end: number) => Reading<(row: number) => unknown>;

export function* structItems(
  children: readonly Items[],
  array: ArrowArray,
  start: number,
  end: number,
): ReturnType<Items> {
  const fields: ((row: number) => unknown)[] = [];
  for (const [at, items] of children.entries()) fields.push(yield* items(array.children[at], start, end));
  return (row) => fields.map((field) => field(row));
}

export function* unionItems(
  children: readonly Items[],
  arrow: ArrowType,
  array: ArrowArray,
  start: number,
  end: number,
): ReturnType<Items> {
  const ids = arrow.typeIds?.length ? Array.from(arrow.typeIds) : children.map((_, at) => at);
  const members = Array.from(yield* bytesIn(array.typeIds, start, end), (id) => ids.indexOf(id));
  check(!members.includes(-1), 'a value is of none of the types of its union');
  const rows =
    arrow.mode === 1 ? yield* numbersIn(array.offsets, arrow, start, end) : members.map((_, at) => start + at);
  const fields: ((row: number) => unknown)[] = [];
  for (const [at, items] of children.entries()) {
    fields.push(yield* items(array.children[at], ...reach(rows, (row) => Number(members[row] === at))));
  }
  return (row) => fields.map((field, at) => (members[row - start] === at ? field(rows[row - start]) : null));
}

export function* listItems(
  entries: Items,
  arrow: ArrowType,
  array: ArrowArray,
  start: number,
  end: number,
  nulls?: Uint8Array,
): ReturnType<Items> {
  let starts: ArrayLike<number>;
  let sizeOf: (at: number) => number;
  if (arrow.typeId === TYPE.fixedList) {
    starts = new Float64Array(end - start).map((_, at) => (start + at) * strideOf(arrow));
    sizeOf = () => strideOf(arrow);
  } else if (isListView(arrow)) {
    const sizes = yield* numbersIn(array.sizes, arrow, start, end);
    starts = yield* numbersIn(array.offsets, arrow, start, end);
    sizeOf = (at) => (nulls?.[at] ? 0 : sizes[at]);
  } else {
    const [first, , offsets] = yield* offsetsIn(array, arrow, start, end);
    starts = new Float64Array(end - start).map((_, at) => first + offsets[at]);
    sizeOf = (at) => offsets[at + 1] - offsets[at];
  }
  const entry = yield* entries(array.children[0], ...reach(starts, sizeOf));
  return (row) => {
    const list = new Array<unknown>(sizeOf(row - start));
    for (let at = 0; at < list.length; at++) list[at] = entry(starts[row - start] + at);
    return list;
  };
}
