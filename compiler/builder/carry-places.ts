import { tableSource } from '../../runtime/columns/memory-sources.ts';
import { packingOf, type StringPool } from '../../runtime/columns/packed-strings.ts';
import type { ColumnBatch, ColumnSource } from '../../runtime/columns/source.ts';
import type { StoredColumn } from '../../runtime/columns/vector.ts';
import { types } from '../../runtime/types.ts';
import { allocateColumn } from '../../runtime/workers/shared.ts';
import { type Attribute, attribute } from '../ir/expression.ts';
import { inputsOf } from '../ir/plan-tools.ts';
import { type Plan, project, type Scan } from '../ir/plan.ts';

/** A plan with one more column, which has the places of a packed column's strings. */
interface Carrying {
  readonly plan: Plan;
  readonly place: Attribute;
  readonly pool: StringPool;
}

/** For each source, those that have its columns and then the places of the one at some position. */
const widened = new WeakMap<ColumnSource, Map<number, ColumnSource>>();

function countingUp(length: number): Int32Array {
  const places = allocateColumn(Int32Array, length);
  for (let row = 0; row < length; row++) places[row] = row;
  return places;
}

function fromScan(scan: Scan, column: Attribute): Carrying | undefined {
  const { source } = scan;
  const position = scan.columns.find((each) => each.column.id === column.id)?.position;
  if (source.kind !== 'columns' || !source.inMemory || position === undefined) return undefined;
  const [batch] = source.scan([]) as Iterable<ColumnBatch | undefined>;
  const packing = packingOf(batch?.columns[position] ?? {});
  if (!batch || !packing) return undefined;
  const place = attribute({ ...column, type: types.int });
  const known = widened.get(source) ?? new Map<number, ColumnSource>();
  if (!known.has(position)) {
    // Only a whole table has packed columns.
    const own = batch.columns as StoredColumn[];
    const values = packing.places ?? countingUp(packing.pool.ends.length);
    const columns: StoredColumn[] = [...own, { encoding: 'plain', values, nulls: own[position].nulls }];
    known.set(
      position,
      tableSource({ fields: [...source.fields, place], columns, length: values.length }, source.name),
    );
    widened.set(source, known);
  }
  const columns = [...scan.columns, { column: place, position: source.fields.length }];
  const plan = { ...scan, source: known.get(position) as ColumnSource, columns, output: [...scan.output, place] };
  return { plan, place, pool: packing.pool };
}

function carrying(plan: Plan, column: Attribute): Carrying | undefined {
  if (plan.kind === 'scan') return fromScan(plan, column);
  if (!/^(project|filter|sort|limit|window|join)$/.test(plan.kind)) return undefined;
  const bound = plan.kind === 'project' ? plan.columns.find((each) => each.column.id === column.id) : undefined;
  const original = bound?.expr ?? column;
  if (original.kind !== 'attribute') return undefined;
  const side = inputsOf(plan).findIndex(({ output }) => output.some(({ id }) => id === original.id));
  const below = side < 0 ? undefined : carrying(inputsOf(plan)[side], original);
  if (!below) return undefined;
  const place = { ...below.place, nullable: column.nullable };
  const field = plan.kind === 'join' ? ['left', 'right'][side] : 'input';
  return { ...below, place, plan: { ...plan, [field]: below.plan, output: [...plan.output, place] } };
}

/** A plan that gives places in place of the packed strings that it only passes on, and the pool of each such column. */
export function carryPlaces(given: Plan): { plan: Plan; pools: (StringPool | undefined)[] } {
  let plan = given;
  const found = given.output.map((column) => {
    const carried = column.type.kind === 'string' ? carrying(plan, column) : undefined;
    plan = carried?.plan ?? plan;
    return carried;
  });
  const output = given.output.map((column, at) => found[at]?.place ?? column);
  return { plan: plan === given ? given : project(plan, [], output), pools: found.map((each) => each?.pool) };
}
