import type { Expression } from 'estree';
import type { Block } from '../emit/block.ts';
import { anyNull, type Value } from '../emit/value.ts';
import { definitionOf } from '../functions/catalog.ts';
import type { Accumulator, Headroom, Slot } from '../functions/definition.ts';
import type { FunctionColumn } from '../ir/expression.ts';

/** An aggregate, and whether one of its arguments can be null. */
export interface AggregateUse {
  readonly call: FunctionColumn;
  readonly hasNulls: boolean;
}

type State = readonly Expression[];

/** Several aggregates over the same rows, with one state among them. */
export class Accumulators {
  readonly slots: Slot[] = [];
  readonly #parts: readonly { readonly accumulator: Accumulator; readonly own: (state: State) => State }[];

  /** `mayHaveNoRows` says that a value may be asked of a state that no row has reached. */
  constructor(uses: readonly AggregateUse[], mayHaveNoRows: boolean) {
    this.#parts = uses.map(({ call, hasNulls }) => {
      const accumulator = definitionOf(call.name, 'aggregate').accumulator(call, mayHaveNoRows || hasNulls);
      const start = this.slots.length;
      const end = this.slots.push(...accumulator.slots);
      return { accumulator, own: (state) => state.slice(start, end) };
    });
  }

  /** Takes in a row, given each aggregate's arguments. An aggregate skips a row in which one of them is null. */
  add(block: Block, state: State, args: readonly (readonly Value[])[], headroom?: Headroom): void {
    this.#parts.forEach(({ accumulator, own }, at) => {
      block.unless(anyNull(args[at]), (present) => accumulator.add(present, own(state), args[at], headroom));
    });
  }

  merge(block: Block, state: State, later: State): void {
    for (const { accumulator, own } of this.#parts) accumulator.merge(block, own(state), own(later));
  }

  /** Sets a state back to that of no rows. */
  reset(block: Block, state: State): void {
    this.slots.forEach(({ first }, at) => block.add`${state[at]} = ${first};`);
  }

  values(block: Block, state: State): Value[] {
    return this.#parts.map(({ accumulator, own }) => accumulator.value(block, own(state)));
  }
}
