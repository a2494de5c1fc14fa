import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { Names } from '../../emit/names.ts';
import { constant, identifier, member, objectOf } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { Aggregate } from '../../ir/plan.ts';
import { Accumulators } from '../accumulators.ts';
import type { Operator } from '../generator.ts';
import { Groups } from '../groups.ts';
import type { Row } from '../row.ts';

function startRow(
  { functions, keys }: Aggregate,
  block: Block,
  row: Row,
): { args: Value[][]; accumulators: Accumulators } {
  const args = functions.map((call) => call.args.map((arg) => row.stored(block, arg)));
  const uses = functions.map((call, at) => ({ call, hasNulls: args[at].some(({ isNull }) => isNull) }));
  return { args, accumulators: new Accumulators(uses, keys.length === 0) };
}

function setResults(
  plan: Aggregate,
  block: Block,
  row: Row,
  accumulators: Accumulators,
  state: readonly Expression[],
): void {
  accumulators.values(block, state).forEach((value, at) => row.set(block, plan.functions[at].column, value));
}

/** One state for the whole input, kept in local variables. */
const wholeInput: Operator<Aggregate> = (plan, generator, consume) => {
  const { accumulators, state } = generator.produceFor(plan.input, (block, row) => {
    const { args, accumulators } = startRow(plan, block, row);
    const { slots } = accumulators;
    const names = new Names();
    const fields = slots.map(({ hint }) => names.fresh(hint).name);
    const totals = generator.program.state(
      'totals',
      objectOf(slots.map(({ first }, at) => [fields[at], constant(first)])),
    );
    const state = fields.map((field) => member(totals, field));
    accumulators.add(
      block,
      slots.map(({ hint, storage }, at) => block.loop.borrow(hint, state[at], storage)),
      args,
    );
    return { accumulators, state };
  });
  generator.run('emit totals', js`ranges(1)`, (block, row) => {
    setResults(plan, block, row, accumulators, state);
    consume(block, row);
  });
};

const grouped: Operator<Aggregate> = (plan, generator, consume) => {
  const { accumulators, groups } = generator.produceFor(plan.input, (block, row) => {
    const keys = plan.keys.map(({ column: { name }, expr }) => ({ name, value: row.stored(block, expr, name) }));
    const { args, accumulators } = startRow(plan, block, row);
    const groups = new Groups(generator.program, keys, accumulators.slots);
    const { seen, state } = groups.find(block);
    block.add`${seen} = 1;`;
    accumulators.add(block, state, args, groups.headroom(block.loop));
    return { accumulators, groups };
  });
  generator.program.addStep(js`() => ${groups.table}.finish()`);
  generator.run('emit groups', js`ranges(${groups.table}.size)`, (block, row) => {
    const { keys, state } = groups.read(block, identifier('i'));
    keys.forEach((value, at) => row.set(block, plan.keys[at].column, value));
    setResults(plan, block, row, accumulators, state);
    consume(block, row);
  });
};

export const aggregate: Operator<Aggregate> = (plan, generator, consume) => {
  (plan.keys.length === 0 ? wholeInput : grouped)(plan, generator, consume);
};
