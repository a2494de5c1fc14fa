import type { Expression } from 'estree';
import type { DataType, Field } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { anyNull, type Value } from '../emit/value.ts';
import type { Call, Constant, Expr, Frame, FunctionColumn, SortKey } from '../ir/expression.ts';
import type { RankBound } from '../ir/plan.ts';
import type { RowChoice, WindowSite } from './windows/site.ts';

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
  /** Reads a schema that is given as text. The SQL front end lends it. */
  readonly parseSchema?: ((text: string) => DataType) | undefined;
  /** Whether SQL's implicit coercions apply, such as text to a number. The DSL has none of them. */
  readonly isSql?: boolean | undefined;
  /** For a function that `namesFields`: the alias or the column's name of each argument that has one. */
  readonly labels?: readonly (string | undefined)[] | undefined;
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
  /** Generates the body of an argument that is a lambda, for some values. The result is free to repeat. */
  readonly apply: (index: number, block: Block, values: readonly Value[]) => Value;
}

/** What a function gives to the lambdas that it takes. */
export interface LambdaRules {
  /** The position of the first lambda. All later arguments are lambdas too. */
  readonly from: number;
  /** How many parameters a lambda must declare in SQL, if not all. */
  readonly least?: number | undefined;
  /**
   * The parameters of each lambda, or undefined if the values do not fit. It is asked first with just the values, and
   * then with the lambdas too until its answer stays the same.
   */
  parameters(args: readonly Expr[], use: Use): readonly (readonly Field[])[] | undefined;
}

export interface ScalarFunction extends Definition {
  readonly kind: 'scalar';
  readonly lambdas?: LambdaRules | undefined;
  /** Whether its result has fields that are named after its arguments. */
  readonly namesFields?: boolean | undefined;
  /** Whether it chooses which arguments to compute after the first, and so guards them. */
  readonly isConditional?: boolean | undefined;
  /** A warning, for arguments that it takes but that are probably a mistake. They are not yet coerced. */
  readonly doubt?: ((args: readonly Expr[], name: string) => string | undefined) | undefined;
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
  /** Whether it also takes the rows in which an argument is null. */
  readonly seesNulls?: boolean | undefined;
  /** Whether its state grows with its rows, so that a window must not merge a state for each row. */
  readonly keepsRows?: boolean | undefined;
  /** What its objects are, if not values of columns. A summary cannot leave its thread, and a user's state may not. */
  readonly holds?: 'summaries' | 'user states' | undefined;
  /** Takes in a row. `args` are free to repeat, and leave out the settings. */
  add(block: Block, state: readonly Expression[], args: readonly Value[], headroom?: Headroom): void;
  /** Takes out the earliest row that the state still holds. Only one that can do so exactly has it. */
  readonly remove?: ((block: Block, state: readonly Expression[], args: readonly Value[]) => void) | undefined;
  /** Takes in the state of some later rows. It changes no object of either state, and keeps none that can change. */
  merge(block: Block, state: readonly Expression[], later: readonly Expression[]): void;
  /** It leaves the state fit for more rows. It may run a user's function over every row, so ask once for each frame. */
  value(block: Block, state: readonly Expression[]): Value;
}

/** Generates the values of an aggregate's settings. */
export type Settings = (block: Block) => Value[];

/** What SQL can say about a call besides its arguments. */
export interface Clauses<Key = SortKey> {
  readonly distinct?: boolean | undefined;
  /** `IGNORE NULLS` or `RESPECT NULLS`. */
  readonly nulls?: 'ignore' | 'respect' | undefined;
  /** The keys of `WITHIN GROUP`. */
  readonly order?: readonly Key[] | undefined;
}

/** A call as text, for a column's default name. */
export interface WrittenCall extends Clauses<Omit<SortKey, 'expr'> & { readonly text: string }> {
  readonly name: string;
  readonly texts: readonly string[];
}

/** Makes a call of a built-in scalar function. */
export type MakeCall = (name: string, args: readonly Expr[]) => Expr;

export interface AggregateFunction extends Definition {
  readonly kind: 'aggregate';
  /** For a user's aggregate. Its calls must carry it too. */
  readonly user?: FunctionColumn['user'];
  /** Its value for no rows, where that is not null. */
  readonly ofNoRows?: ((type: DataType) => Expr) | undefined;
  /** The positions of the arguments that must be constant. They are not computed for each row. */
  readonly settings?: readonly number[] | undefined;
  /** Whether the order of its rows changes no more than the rounding of its value. */
  readonly commutes?: ((call: FunctionColumn) => boolean) | undefined;
  /** The clauses that it takes, besides `DISTINCT`. */
  readonly clauses?: readonly ('nulls' | 'order')[] | undefined;
  /** Whether its window may have neither an order nor a frame. */
  readonly needsWholePartition?: boolean | undefined;
  /** For one that gives its argument in a row with a given place. A window goes straight to that row. */
  readonly choosesRow?: ((call: FunctionColumn) => RowChoice) | undefined;
  /** For one that gives the first of the least values, or of the greatest. A window keeps a queue of those. */
  readonly keeps?: '<' | '>' | undefined;
  /** The aggregate and the arguments that stand for a call with its clauses, where they are not the call's own. */
  readonly lower?:
    ((args: readonly Expr[], clauses: Clauses, call: MakeCall) => Pick<Call, 'name' | 'args'> | undefined) | undefined;
  /** Like `spell`, for a default name that depends on the clauses. */
  readonly spellCall?: ((call: WrittenCall) => string) | undefined;
  /** `mayBeEmpty` says that `value` may be asked of a state that has had no row. */
  accumulator(call: FunctionColumn, mayBeEmpty: boolean, settings: Settings): Accumulator;
}

/** A function that needs a window with an order, and has no state. */
export interface WindowFunction extends Definition, Pick<AggregateFunction, 'settings' | 'clauses' | 'spellCall'> {
  readonly kind: 'window';
  /** For a rank, what it counts. A bound on it makes a top-k. */
  readonly counts?: RankBound['counts'] | undefined;
  /** All its arguments, from those given and the clauses. Settings come as literals if they can be computed. */
  readonly lower?: ((args: readonly Expr[], clauses: Clauses) => readonly Expr[]) | undefined;
  /** The frame that Spark gives it, for one that ignores the window's. */
  readonly frame?: ((args: readonly Expr[]) => Frame) | undefined;
  emit(site: WindowSite): Value;
}

/** A generator's rows, as an array. */
export interface GeneratedRows {
  readonly array: Expr;
  /** Whether each field of an element is a column. Otherwise the element is one, named `col`. */
  readonly isSpread: boolean;
}

/** A function that makes any number of rows of each row. */
export interface GeneratorFunction extends Omit<Definition, 'resolve'> {
  readonly kind: 'generator';
  /** Whether it makes one row of nulls in place of none. */
  readonly isOuter?: boolean | undefined;
  /** Whether its first column is `pos`, the element's index. */
  readonly hasPosition?: boolean | undefined;
  /** Undefined where it does not take such arguments. */
  rows(args: readonly Expr[], call: MakeCall): GeneratedRows | undefined;
}

/** A function that has a signature. */
export type ValueFunction = ScalarFunction | AggregateFunction | WindowFunction;

export type FunctionDefinition = ValueFunction | GeneratorFunction;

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
