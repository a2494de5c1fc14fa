import { identifier } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { idsOf } from '../../ir/expression-tools.ts';
import { frameMayBeEmpty, type Window, type WindowColumn } from '../../ir/plan.ts';
import { functionOf } from '../../udf/aggregates/definition.ts';
import { Accumulators, rowArguments } from '../accumulators.ts';
import { Cursor } from '../frames/cursor.ts';
import type { FrameSite } from '../frames/frame-site.ts';
import { running } from '../frames/running.ts';
import { twoStacks } from '../frames/two-stacks.ts';
import type { Operator } from '../generator.ts';
import { HeldExprs, holdRows } from '../hold-rows.ts';

const ANY_ORDER = { descending: false, nullsLast: false };

/** The aggregates, in lists that share a frame. */
function byFrame(functions: readonly WindowColumn[]): WindowColumn[][] {
  const lists = new Map<string, WindowColumn[]>();
  for (const call of functions) {
    const key = `${call.frame.unit} ${call.frame.start} ${call.frame.end}`;
    if (functionOf(call)?.kind === 'aggregate') lists.set(key, [...(lists.get(key) ?? []), call]);
  }
  return [...lists.values()];
}

export const window: Operator<Window> = (plan, generator, consume) => {
  const { program } = generator;
  const fromInput = idsOf(plan.input.output);
  const passed = plan.output.filter(({ id }) => fromInput.has(id));
  const held = new HeldExprs();
  passed.forEach(held.add);
  const partitionAt = plan.partitionBy.map(held.add);
  const orderAt = plan.orderBy.map(({ expr }) => held.add(expr));
  const argsAt = new Map(plan.functions.map((call) => [call, rowArguments(call).map(held.add)]));
  const store = holdRows(generator, plan.input, 'windowed', held.list);

  const partitions = program.state('partitions', js`new Partitions()`);
  const partitionKeys = partitionAt.map((at) => store.sortKey(at, ANY_ORDER));
  const orderKeys = orderAt.map((at, index) => store.sortKey(at, plan.orderBy[index]));
  program.addStep(js`() => ${partitions}.arrange(${store.buffer}, [${partitionKeys}], [${orderKeys}])`);

  generator.run('emit window', store.batches, (block, row) => {
    const i = identifier('i');
    const cursor = new Cursor(block, partitions, plan.orderBy, (within, index) =>
      store.read(within, orderAt[0], index),
    );
    store.define(row, passed, i);
    for (const call of plan.functions) {
      const { column } = call;
      const definition = functionOf(call);
      if (definition?.kind !== 'ranking') continue;
      row.set(block, column, {
        type: column.type,
        code: definition.emit(cursor.position),
      });
    }
    for (const calls of byFrame(plan.functions)) {
      const { frame } = calls[0];
      const positions = calls.map((call) => argsAt.get(call) ?? []);
      const uses = calls.map((call, at) => ({
        call,
        hasNulls: positions[at].some((position) => store.shapes[position].hasNulls),
      }));
      const accumulators = new Accumulators(uses, frameMayBeEmpty(frame), row);
      const site: FrameSite = {
        block,
        cursor,
        frame,
        accumulators,
        addRow: (within, state, index) =>
          accumulators.add(
            within,
            state,
            positions.map((list) => ({ args: list.map((at) => store.read(within, at, index)) })),
          ),
        rowCount: js`${store.buffer}.length`,
      };
      const state = frame.start === -Infinity ? running(site) : twoStacks(site);
      accumulators.values(block, state).forEach((value, at) => row.set(block, calls[at].column, value));
    }
    consume(block, row);
  });
};
