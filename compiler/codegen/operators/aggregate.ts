import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { Names } from '../../emit/names.ts';
import { constant, identifier, member, not, objectOf } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { anyNull, isTrue, type Value } from '../../emit/value.ts';
import { effectOf } from '../../ir/expression-tools.ts';
import type { FunctionColumn } from '../../ir/expression.ts';
import type { Aggregate } from '../../ir/plan.ts';
import { Accumulators, type AggregateInput, rowArguments } from '../accumulators.ts';
import type { Operator } from '../generator.ts';
import { Groups } from '../groups.ts';
import { keysAhead } from '../look-ahead.ts';
import type { Row } from '../row.ts';
import { sinksOf } from '../stages/sinks.ts';

interface NamedValue {
  readonly name: string;
  readonly value: Value;
}

function inputOf(call: FunctionColumn, block: Block, row: Row, keys: readonly NamedValue[]): AggregateInput {
  const { filter, distinct } = call;
  const isFiltered = filter && block.atom('is filtered', not(isTrue(row.held(block, filter))));
  const args = rowArguments(call).map((arg) =>
    isFiltered && effectOf(arg) !== 'none'
      ? block.hold(
          'argument',
          block.unlessNull('argument', arg.type, isFiltered, (kept) => row.value(kept, arg)),
        )
      : row.stored(block, arg),
  );
  const isRepeat = (within: Block, taken: readonly Value[]): Expression => {
    const values = taken.map((value) => ({ name: 'distinct', value }));
    const { seen } = new Groups(block.program, [...keys, ...values], []).find(within);
    const wasSeen = within.const('is repeat', js`${seen} === 1`);
    within.add`${seen} = 1;`;
    return wasSeen;
  };
  return { args, isFiltered, isRepeat: distinct ? isRepeat : undefined };
}

function startRow(
  { functions }: Aggregate,
  block: Block,
  row: Row,
  keys: readonly NamedValue[],
): { args: AggregateInput[]; accumulators: Accumulators } {
  const args = functions.map((call) => inputOf(call, block, row, keys));
  const uses = functions.map((call, at) => ({ call, hasNulls: anyNull(args[at].args) !== undefined }));
  return { args, accumulators: new Accumulators(uses, keys.length === 0, row) };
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
    const { args, accumulators } = startRow(plan, block, row, []);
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
    const merge = (within: Block, other: Expression): void =>
      accumulators.merge(
        within,
        state,
        fields.map((field) => member(other, field)),
      );
    sinksOf(block.loop).push({ kind: 'totals', state: totals, codes: [], width: 0, accumulators, merge });
    return { accumulators, state };
  });
  generator.run('emit totals', js`ranges(1)`, (block, row) => {
    setResults(plan, block, row, accumulators, state);
    consume(block, row);
  });
};

/** Takes in group `i` of another thread's table. */
function mergeGroup(block: Block, groups: Groups, accumulators: Accumulators, other: Expression): void {
  const { seen, state, later } = groups.findLike(block, other, identifier('i'));
  const both = block.nested((inner) => accumulators.merge(inner, state, later));
  const alone = block.nested((inner) => state.forEach((slot, at) => inner.add`${slot} = ${later[at]};`));
  block.add`if (${seen} === 1) { ${both} } else { ${seen} = 1; ${alone} }`;
}

const grouped: Operator<Aggregate> = (plan, generator, consume) => {
  const { accumulators, groups } = generator.produceFor(plan.input, (block, row) => {
    const keys = plan.keys.map(({ column: { name }, expr }) => ({ name, value: row.stored(block, expr, name) }));
    const { args, accumulators } = startRow(plan, block, row, keys);
    const groups = new Groups(generator.program, keys, accumulators.slots, plan.mayRise);
    const { seen, state } = groups.find(
      block,
      keysAhead(
        plan.input,
        plan.keys.map(({ expr }) => expr),
        row,
      ),
    );
    block.add`${seen} = 1;`;
    accumulators.add(block, state, args, groups.headroom(block.loop));
    const merge = (within: Block, other: Expression): void => mergeGroup(within, groups, accumulators, other);
    const { table, codes, width } = groups;
    sinksOf(block.loop).push({ kind: 'groups', state: table, codes, width, accumulators, merge });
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
