import type { Expression } from 'estree';
import { containsKind } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { toJs } from '../../emit/javascript-values.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { Accumulator } from '../../functions/definition.ts';
import type { FunctionColumn } from '../../ir/expression.ts';
import type { UserAggregate } from '../../ir/user-function.ts';
import { argumentsFor, typedCallee } from '../examine.ts';
import { Invocation } from '../invoke.ts';
import { NUMBER } from '../js-type.ts';
import { examineAggregate } from './state.ts';
import { invoker, storageOf } from './storage.ts';

type State = readonly Expression[];

/**
 * The first slot counts the state's rows. `init` runs when the first of them comes, so `merge` never meets an empty
 * state, and one that `remove` has emptied starts afresh.
 */
function wholeAccumulator(aggregate: UserAggregate, call: FunctionColumn): Accumulator {
  const { name } = aggregate;
  const { inlined = false, column } = call;
  const parts = examineAggregate(aggregate, argumentsFor(aggregate.update, call.args));
  const { init, update, merge, remove, finish } = parts;
  const isReused = 'frame' in call;
  const storage = storageOf(name, parts, invoker(inlined), isReused);
  const start = (block: Block, [rows, ...cells]: State): void =>
    block.unless(js`${rows} !== 0`, (first) => storage.store(first, cells, init, []));
  return {
    slots: [{ hint: `${name} rows`, storage: 'number', first: 0 }, ...storage.slots],
    holds: parts.state.record || parts.state.type === NUMBER ? undefined : 'user states',
    seesNulls: aggregate.update.acceptsNull,
    add(block, state, args) {
      const [rows, ...cells] = state;
      start(block, state);
      block.add`${rows}++;`;
      storage.store(block, cells, update, [storage.load(cells), ...args.map(toJs)]);
    },
    remove:
      remove &&
      ((block, [rows, ...cells], args): void =>
        block.unless(js`--${rows} === 0`, (some) =>
          storage.store(some, cells, remove, [storage.load(cells), ...args.map(toJs)]),
        )),
    merge(block, [rows, ...cells], [laterRows, ...later]) {
      const alone = block.nested((inner) => storage.copy(inner, cells, later));
      const both = block.nested((inner) =>
        storage.store(inner, cells, merge, [storage.lend(inner, cells, merge), storage.lend(inner, later, merge)]),
      );
      block.add`if (${laterRows} !== 0) { if (${rows} === 0) { ${alone} } else { ${both} } ${rows} += ${laterRows}; }`;
    },
    value(block, state): Value {
      start(block, state);
      const callee = { ...typedCallee(finish).callee, inlined };
      const invocation = new Invocation(callee, [storage.lend(block, state.slice(1), finish)]);
      const value = invocation.value(block, column.type, name);
      if (!isReused || !containsKind(column.type, 'unknown')) return value;
      // The result may be a part of the state, which later rows change.
      return { ...value, code: block.const(name, js`copyOfState(${value.code}, ${value.code})`) };
    },
  };
}

/** Takes rows into a state of their own, and merges that into the total whenever it has this many. */
function splitting(whole: Accumulator, count: number): Accumulator {
  const { slots } = whole;
  const halves = (state: State): [State, State] => [state.slice(0, slots.length), state.slice(slots.length)];
  const flush = (block: Block, state: State): void => {
    const [total, part] = halves(state);
    whole.merge(block, total, part);
    block.add`${part[0]} = 0;`;
  };
  return {
    // Slots are told apart by identity.
    slots: [...slots, ...slots.map((slot) => ({ ...slot }))],
    holds: whole.holds,
    seesNulls: whole.seesNulls,
    add(block, state, args) {
      const [, part] = halves(state);
      whole.add(block, part, args);
      block.unless(js`${part[0]} < ${count}`, (full) => flush(full, state));
    },
    merge(block, state, later) {
      flush(block, state);
      for (const half of halves(later)) whole.merge(block, halves(state)[0], half);
    },
    value(block, state) {
      flush(block, state);
      return whole.value(block, halves(state)[0]);
    },
  };
}

export function userAccumulator(aggregate: UserAggregate, call: FunctionColumn): Accumulator {
  const whole = wholeAccumulator(aggregate, call);
  return aggregate.splitEvery === undefined ? whole : splitting(whole, aggregate.splitEvery);
}
