import type { Expression } from 'estree';
import { types } from '../../../runtime/types.ts';
import { Block } from '../../emit/block.ts';
import { fromJs, toJs } from '../../emit/javascript-values.ts';
import { constant, joined, not } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { isTrue, type Value, zeroOf } from '../../emit/value.ts';
import { attribute } from '../../ir/expression.ts';
import { scannedPosition } from '../../ir/plan-tools.ts';
import type { Batch, Plan } from '../../ir/plan.ts';
import { columnTypeFor, passedColumn } from '../../udf/column-functions.ts';
import { Invocation } from '../../udf/invoke.ts';
import type { Operator } from '../generator.ts';
import { Junction } from '../junction.ts';
import { shapeOf } from '../lanes.ts';
import type { Row } from '../row.ts';

const LANE_TYPES = new Map([
  ['Float64Array', types.double],
  ['BigInt64Array', types.int64],
]);

/** The positions of the arguments in a source, if the rows of its batches all come straight here and have just such numbers. */
function positionsInSource({ input, args, guard, callee }: Batch): number[] | undefined {
  let scan: Plan = input;
  while (scan.kind === 'project' || (scan.kind === 'batch' && positionsInSource(scan))) scan = scan.input;
  if (guard || callee.fn.acceptsNull || args.length === 0 || scan.kind !== 'scan' || scan.predicates.length > 0)
    return undefined;
  const { source } = scan;
  const positions = args.flatMap((arg) => {
    const position = scannedPosition(scan, arg);
    const isPlain = position !== undefined && source.kind === 'columns' && !source.layouts[position].hasNulls;
    return isPlain && /^(tinyint|smallint|int|long|float|double)$/.test(arg.type.kind) ? [position] : [];
  });
  return positions.length === args.length ? positions : undefined;
}

/** Calls the function before the loop, and hands its results to the rows that are not skipped, in turn. */
function callFirst(
  plan: Batch,
  block: Block,
  row: Row,
  count: Expression,
  columns: readonly Expression[],
  isSkipped?: Expression,
): void {
  const { callee, column } = plan;
  const { name } = callee.fn;
  const before = new Block(block.loop);
  const rows = before.const('count', count);
  const results = before.let(`${name} results`, constant(null));
  const next = before.let('next', constant(0));
  before.unless(js`${rows} === 0`, (some) => {
    const result = new Invocation(
      callee,
      columns.map((each) => some.const('column', each)),
    ).result(some, 'returned');
    some.add`${results} = resultColumn(${result}, ${rows}, ${name});`;
  });
  block.loop.prologue.push(...before.body);
  const taken = js`${results}[${next}++]`;
  const place = `a result of ${name}${callee.fn.returns ? '' : ', which declares no other type with returns'}`;
  const incoming = { hint: name, type: column.type, nullable: true, place: [place] };
  row.set(block, column, fromJs(block, isSkipped ? js`${isSkipped} ? null : ${taken}` : taken, incoming));
}

/** Whether a row is skipped, and then its arguments as JavaScript values. */
function argumentsOf({ args, guard, callee }: Batch, block: Block, row: Row): Value[] {
  const { fn } = callee;
  const isSkipped = block.let('is skipped', guard ? not(isTrue(row.held(block, guard))) : constant(false));
  const laneTypes = args.map((arg) => LANE_TYPES.get(columnTypeFor(arg.type, fn).name) ?? types.unknown);
  const values = laneTypes.map((type) => ({ type, code: block.let('argument', zeroOf(type)) }));
  block.unless(guard && isSkipped, (reached) => {
    const given = args.map((arg) => row.held(reached, arg));
    const isNull = fn.acceptsNull
      ? undefined
      : joined(
          '||',
          given.map((value) => value.isNull),
        );
    if (isNull) reached.add`${isSkipped} = ${isNull};`;
    reached.unless(isNull, (present) =>
      given.forEach(
        (value, at) => present.add`${values[at].code} = ${toJs(isNull ? { ...value, isNull: undefined } : value)};`,
      ),
    );
  });
  return [{ type: types.boolean, code: isSkipped }, ...values];
}

export const batch: Operator<Batch> = (plan, generator, consume) => {
  const positions = positionsInSource(plan);
  if (positions) {
    generator.produce(plan.input, (block, row) => {
      const columns = positions.map((position, at) => {
        const values = block.loop.constant('argument values', js`batch.columns[${position}].values`);
        return js`numbersIn(${values}, start, end, ${plan.callee.changesColumns?.[at] ?? true})`;
      });
      callFirst(plan, block, row, js`end - start`, columns);
      consume(block, row);
    });
    return;
  }
  const skipped = attribute({ name: 'is skipped', type: types.boolean, nullable: false });
  const passed = plan.output.filter(({ id }) => id !== plan.column.id);
  const junction = generator.produceFor(plan.input, (block, row) => {
    const [isSkipped, ...args] = argumentsOf(plan, block, row);
    const values = [isSkipped, ...passed.map((column) => row.stored(block, column)), ...args];
    const names = [skipped, ...passed].map(({ name }) => name);
    const made = new Junction(
      generator,
      plan.callee.fn.name,
      values.map((value, at) => shapeOf(names.at(at) ?? 'argument', value)),
    );
    made.send(block, values);
    return made;
  });
  junction.receive([skipped, ...passed], (block, row) => {
    const skips = junction.valuesAt(0);
    const columns = plan.args.map(({ type }, at) =>
      passedColumn(
        js`rowsTaken(${junction.valuesAt(1 + passed.length + at)}, ${skips}, start, end)`,
        type,
        plan.callee.fn,
      ),
    );
    callFirst(plan, block, row, js`countTaken(${skips}, start, end)`, columns, row.held(block, skipped).code);
    consume(block, row);
  });
};
