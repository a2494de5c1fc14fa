import type { Expression } from 'estree';
import type { Block } from '../emit/block.ts';
import { joined } from '../emit/nodes.ts';
import { anyNull, type Value } from '../emit/value.ts';
import type { Accumulator, AggregateFunction, Headroom, Slot, WindowFunction } from '../functions/definition.ts';
import type { Expr, FunctionColumn } from '../ir/expression.ts';
import { functionOf } from '../udf/aggregates/definition.ts';
import type { Row } from './row.ts';

/** An aggregate, and whether one of its arguments can be null. */
export interface AggregateUse {
  readonly call: FunctionColumn;
  readonly hasNulls: boolean;
}

/** What one aggregate gets of a row. */
export interface AggregateInput {
  readonly args: readonly Value[];
  /** The test that its filter turns the row away. */
  readonly isFiltered?: Expression | undefined;
  /** Generates the test that it has had these arguments before, for DISTINCT. */
  readonly isRepeat?: ((block: Block, args: readonly Value[]) => Expression) | undefined;
}

type State = readonly Expression[];

/** The arguments that a function takes from each row, which are all but its settings. */
export function rowArguments(call: FunctionColumn): readonly Expr[] {
  const { settings } = functionOf(call) as AggregateFunction | WindowFunction;
  return call.args.filter((_, at) => !settings?.includes(at));
}

/** Generates code that runs only for a row that the aggregate does not skip. */
function ifTaken(
  block: Block,
  { seesNulls }: Accumulator,
  { args, isFiltered, isRepeat }: AggregateInput,
  use: (block: Block, args: readonly Value[]) => void,
): void {
  block.unless(joined('||', [isFiltered, seesNulls ? undefined : anyNull(args)]), (present) => {
    const values = seesNulls ? args : args.map((arg) => ({ ...arg, isNull: undefined }));
    present.unless(isRepeat?.(present, values), (first) => use(first, values));
  });
}

/** Several aggregates over the same rows, with one state among them. */
export class Accumulators {
  readonly slots: Slot[] = [];
  readonly #parts: readonly { readonly accumulator: Accumulator; readonly own: (state: State) => State }[];

  /** `mayHaveNoRows` says that a value may be asked of a state that no row has reached. */
  constructor(uses: readonly AggregateUse[], mayHaveNoRows: boolean, row: Row) {
    this.#parts = uses.map(({ call, hasNulls }) => {
      const definition = functionOf(call) as AggregateFunction;
      const settings = call.args.filter((_, at) => definition.settings?.includes(at));
      const accumulator = definition.accumulator(
        call,
        mayHaveNoRows || hasNulls || call.filter !== undefined,
        (block) => settings.map((setting) => row.held(block, setting)),
      );
      const start = this.slots.length;
      const end = this.slots.push(...accumulator.slots);
      return { accumulator, own: (state) => state.slice(start, end) };
    });
  }

  get canRemove(): boolean {
    return this.#parts.every(({ accumulator }) => accumulator.remove);
  }

  get keepsRows(): boolean {
    return this.#parts.some(({ accumulator }) => accumulator.keepsRows);
  }

  holds(kind: NonNullable<Accumulator['holds']>): boolean {
    return this.#parts.some(({ accumulator }) => accumulator.holds === kind);
  }

  /** Takes in a row. Most aggregates skip one in which an argument is null. */
  add(block: Block, state: State, inputs: readonly AggregateInput[], headroom?: Headroom): void {
    this.#parts.forEach(({ accumulator, own }, at) =>
      ifTaken(block, accumulator, inputs[at], (taken, values) => accumulator.add(taken, own(state), values, headroom)),
    );
  }

  /** Takes out the earliest row that has been offered, where they `canRemove`. */
  remove(block: Block, state: State, inputs: readonly AggregateInput[]): void {
    this.#parts.forEach(({ accumulator, own }, at) =>
      ifTaken(block, accumulator, inputs[at], (taken, values) => accumulator.remove?.(taken, own(state), values)),
    );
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
