import type { Expression } from 'estree';
import type { DataType } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { anyNull, type Value } from '../emit/value.ts';
import type { Call, Constant, Expr, FunctionColumn } from '../ir/expression.ts';

/** How a function applies to some arguments. */
export interface Signature {
  /** The type to which each argument is coerced. */
  readonly params: readonly DataType[];
  readonly type: DataType;
  /** By default a result may be null when an argument may. */
  readonly nullable?: boolean | undefined;
  readonly throws?: boolean | undefined;
  readonly volatile?: boolean | undefined;
}

/** What a function's signature can depend on, besides its arguments. */
export interface Use {
  /** The type that a cast names. */
  readonly target?: DataType | undefined;
  /** Whether SQL's implicit coercions apply, such as text to a number. The DSL has none of them. */
  readonly isSql?: boolean | undefined;
}

interface Definition {
  readonly name: string;
  /** Completes the sentence "It takes …" in a type error. */
  readonly takes: string;
  /** The least and the most arguments that it takes. The analyzer checks them first. */
  readonly arity: readonly [least: number, most: number];
  /** How Spark writes a call in a column's default name, where that is not `name(a, b)`. The arguments are not yet coerced. */
  readonly spell?: ((texts: readonly string[], args: readonly Expr[], name: string) => string | undefined) | undefined;
  /** Undefined where the function does not take such arguments. */
  resolve(args: readonly Expr[], use: Use): Signature | undefined;
}

/** One call of a scalar function, being generated. */
export interface Site {
  readonly call: Call;
  readonly block: Block;
  /** A name for the result. */
  readonly hint: string;
  /** Generates an argument in a block. The value is free to repeat. */
  readonly argument: (index: number, block?: Block) => Value;
  /** The same for a value that is used once, or not at all. */
  readonly lazyArgument: (index: number, block?: Block) => Value;
}

export interface ScalarFunction extends Definition {
  readonly kind: 'scalar';
  emit(site: Site): Value;
}

/** A part of an aggregate's state. Numbers live in typed arrays. */
export interface Slot {
  readonly hint: string;
  readonly storage: 'number' | 'object';
  readonly first: Constant;
}

/** Makes the test that adding a 32-bit number to a slot surely leaves it within 2^53. */
export type Headroom = () => Expression;

/** An aggregate's code, shared by groups and windows. A state is one assignable expression for each slot. */
export interface Accumulator {
  readonly slots: readonly Slot[];
  /** Takes in a row in which no argument is null. */
  add(block: Block, state: readonly Expression[], args: readonly Value[], headroom?: Headroom): void;
  /** Takes in the state of some later rows. */
  merge(block: Block, state: readonly Expression[], later: readonly Expression[]): void;
  value(block: Block, state: readonly Expression[]): Value;
}

export interface AggregateFunction extends Definition {
  readonly kind: 'aggregate';
  /** Its value for no rows, where that is not null. */
  readonly ofNoRows?: Constant;
  /** `mayBeEmpty` says that `value` may be asked of a state that has had no row. */
  accumulator(call: FunctionColumn, mayBeEmpty: boolean): Accumulator;
}

/** Where a row stands in its window, as row numbers. */
export interface WindowPosition {
  readonly row: Expression;
  readonly partitionStart: Expression;
  /** The first of the rows that tie with it. */
  readonly peersStart: () => Expression;
  /** How many sets of tied rows its partition has had, counting its own. */
  readonly peerGroups: () => Expression;
}

/** A window function that depends only on a row's position. */
export interface RankingFunction extends Definition {
  readonly kind: 'ranking';
  emit(position: WindowPosition): Expression;
}

export type FunctionDefinition = ScalarFunction | AggregateFunction | RankingFunction;

/** Generates a function's result from arguments that are free to repeat, and not null. */
export type Compute = (args: readonly Value[], site: Site) => Expression | Omit<Value, 'type'>;

/** The emitter of a function that gives null when any argument is null. */
export function nullPropagating(compute: Compute): ScalarFunction['emit'] {
  return (site) => {
    const { type } = site.call;
    const args = site.call.args.map((_, at) => site.argument(at));
    const present = args.map((arg) => ({ ...arg, isNull: undefined }));
    return site.block.unlessNull(site.hint, type, anyNull(args), (block) => {
      const result = compute(present, { ...site, block });
      return 'code' in result ? { ...result, type } : { type, code: result };
    });
  };
}
