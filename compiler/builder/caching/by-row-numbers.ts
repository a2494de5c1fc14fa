import { type Table, tableSource } from '../../../runtime/columns/memory-sources.ts';
import { packingOf } from '../../../runtime/columns/packed-strings.ts';
import type { ColumnBatch, ColumnSource, Source } from '../../../runtime/columns/source.ts';
import { takeRows } from '../../../runtime/columns/take-rows.ts';
import { types } from '../../../runtime/types.ts';
import { isForced, type ThreadOptions } from '../../../runtime/workers/settings.ts';
import { rowNumbers } from '../../../runtime/workers/shared.ts';
import { attribute } from '../../ir/expression.ts';
import { nodesIn } from '../../ir/plan-tools.ts';
import type { Plan } from '../../ir/plan.ts';
import { rowsIn } from '../../jit/samples.ts';
import { type Passage, replaceScan } from '../passages.ts';
import type { Detour } from './detour.ts';

// A loop that copies many columns is several times slower than a loop for each. So in place of the columns that a query
// only passes on from a cached table, it gives the numbers of their rows.

export const LEAST_ROWS = 2 ** 16;
const LEAST_COLUMNS = 2;

interface Cached {
  readonly table: Table;
  /** Its columns, and then the number of each row. */
  numbered?: ColumnSource;
}

/** By the list of their columns, which every batch of them has. */
const cached = new WeakMap<object, Cached>();

/** Notes a table whose arrays nothing will change, so that other tables may share them. */
export function noteCached(table: Table): Table {
  cached.set(table.columns, { table });
  return table;
}

function cachedBehind(source: Source): Cached | undefined {
  if (source.kind !== 'columns' || !source.inMemory) return undefined;
  const [batch] = source.scan([]) as Iterable<ColumnBatch | undefined>;
  return batch && cached.get(batch.columns);
}

const NUMBER = { name: 'row number', type: types.int, nullable: false };

function numbered({ fields, columns, length }: Table): ColumnSource {
  const numbers = { encoding: 'plain', values: rowNumbers(length) } as const;
  return tableSource({ fields: [...fields, NUMBER], columns: [...columns, numbers], length }, 'cached');
}

/** A join repeats the rows of a small table as often as the large one has. */
function readsManyRows(plan: Plan): boolean {
  return [...nodesIn(plan)].some(
    (node) =>
      node.kind === 'scan' &&
      node.source.kind === 'columns' &&
      node.source.inMemory &&
      rowsIn(node.source) >= LEAST_ROWS,
  );
}

export function byRowNumbers(plan: Plan, passage: Passage, options: ThreadOptions): Detour | undefined {
  const { scan, turns } = passage;
  const known = cachedBehind(scan.source);
  if (!known) return undefined;
  const { table } = known;
  // A sort moves values faster than they can be fetched in its order, unless they are strings that are yet to be made.
  const isInOrder = turns.every(({ node }) => /^(project|filter|join)$/.test(node.kind));
  const pays = isForced() || (readsManyRows(plan) && passage.columns.length >= LEAST_COLUMNS);
  const passed = passage.columns.filter(({ position }) => (isInOrder && pays) || packingOf(table.columns[position]));
  if (passed.length === 0) return undefined;

  let column = attribute(NUMBER);
  const widened = {
    ...scan,
    source: (known.numbered ??= numbered(table)),
    columns: [...scan.columns, { column, position: table.fields.length }],
    output: [...scan.output, column],
  };
  const carrying = replaceScan(plan, passage, widened, (node) => {
    if (node.kind === 'join' && node.type !== 'inner') column = { ...column, nullable: true };
    return { ...node, output: [...node.output, column] };
  });
  const [fields, columns] = [
    passed.map(({ position }) => table.fields[position]),
    passed.map(({ position }) => table.columns[position]),
  ];
  return {
    plan: carrying,
    places: passed.map(({ at }) => at),
    extra: [column],
    finish: ([numbers]) => takeRows({ fields, columns, length: table.length }, numbers, options),
  };
}
