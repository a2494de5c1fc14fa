import type { DataType, Field } from '../../runtime/types.ts';
import type { Callee, GroupFunction, UserAggregate } from './user-function.ts';

/** A column of some plan. The id tells it from others of the same name. */
export interface Attribute extends Field {
  readonly kind: 'attribute';
  readonly id: number;
}

/** A constant as generated code holds it: a date is days, a timestamp microseconds. */
export type Constant = null | boolean | number | bigint | string;

interface Typed {
  readonly type: DataType;
  readonly nullable: boolean;
}

export interface Literal extends Typed {
  readonly kind: 'literal';
  readonly value: Constant;
}

/** A built-in scalar function or operator, with its arguments already coerced. */
export interface Call extends Typed {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Expr[];
  readonly throws: boolean;
  /** Whether equal arguments can give different results, as for `rand`. */
  readonly volatile?: boolean | undefined;
}

/** A user's function that gives one value. */
export interface UserCall extends Typed {
  readonly kind: 'userCall';
  readonly callee: Callee;
  readonly args: readonly Expr[];
}

/** What a lambda is given. It is known by its place and not its name, so lambdas that differ only in names are equal. */
export interface Parameter extends Field {
  readonly kind: 'parameter';
  /** The depth of its lambda. */
  readonly depth: number;
  readonly position: number;
}

/** An argument that its function evaluates any number of times. Its type is that of its result. */
export interface Lambda extends Typed {
  readonly kind: 'lambda';
  /** How many lambdas it was written in. */
  readonly depth: number;
  readonly params: readonly Parameter[];
  /** Just the body. */
  readonly args: readonly Expr[];
}

/** A typed scalar expression. Aggregates and window functions are not expressions: they belong to plan nodes. */
export type Expr = Attribute | Literal | Call | UserCall | Lambda | Parameter;

/** A column, and the expression that computes it. */
export interface Binding {
  readonly column: Attribute;
  readonly expr: Expr;
}

export interface SortKey {
  readonly expr: Expr;
  readonly descending: boolean;
  readonly nullsLast: boolean;
}

/** An aggregate or a window function, and the column it makes. */
export interface FunctionColumn {
  readonly column: Attribute;
  readonly name: string;
  readonly args: readonly Expr[];
  /** Whether an aggregate takes equal arguments only once. */
  readonly distinct?: boolean | undefined;
  /** The rows that an aggregate takes. It guards the arguments. */
  readonly filter?: Expr | undefined;
  /** A user's aggregate, which `name` then only labels. */
  readonly user?: UserAggregate | GroupFunction | undefined;
  /** Whether the parts of a user's aggregate are pasted into the loop, where they can be. */
  readonly inlined?: boolean | undefined;
  /** For an aggregate that runs in two halves, which one this is, and of what call. */
  readonly phase?: { readonly half: 'partial' | 'final'; readonly of: FunctionColumn } | undefined;
}

/** Bounds are offsets from the current row, its sort key or its set of ties; the infinities are the partition's ends. */
export interface Frame {
  readonly unit: 'rows' | 'range' | 'groups';
  readonly start: number;
  readonly end: number;
  /** In a range, each bound that is neither zero nor infinite, exactly and in the units of the sort key or as an interval. */
  readonly startOffset?: Literal | undefined;
  readonly endOffset?: Literal | undefined;
  /** What it leaves out: the row, the row and its ties, or just the ties. */
  readonly exclude?: 'current row' | 'group' | 'ties' | undefined;
}

let lastId = 0;

/** A column that no plan has yet. */
export function attribute({ name, type, nullable }: Field): Attribute {
  return { kind: 'attribute', id: ++lastId, name, type, nullable };
}

export function literal(value: Constant, type: DataType): Literal {
  return { kind: 'literal', value, type, nullable: value === null };
}

/** A new column for an expression. */
export function bind(name: string, expr: Expr): Binding {
  return { column: attribute({ name, type: expr.type, nullable: expr.nullable }), expr };
}

export function argsOf(expr: Expr): readonly Expr[] {
  return 'args' in expr ? expr.args : [];
}
