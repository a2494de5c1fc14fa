import type { AggregateFunction, WindowFunction } from '../functions/definition.ts';
import type { Constant, Expr, Frame, Parameter, SortKey } from '../ir/expression.ts';
import type { SessionFunction } from './look-up.ts';
import type { Scope } from './scope.ts';
import type { ParameterSyntax, SubquerySyntax, Syntax, WindowSyntax } from './syntax.ts';

/** A call of an aggregate, with its parts resolved. */
export interface AggregateUse {
  readonly definition: AggregateFunction;
  readonly args: readonly Expr[];
  readonly distinct?: boolean | undefined;
  readonly filter?: Expr | undefined;
  readonly isSql?: boolean | undefined;
}

/** A call of an aggregate or a window function over a window, with its parts resolved. */
export interface WindowUse {
  readonly definition: AggregateFunction | WindowFunction;
  readonly args: readonly Expr[];
  readonly partitionBy: readonly Expr[];
  readonly orderBy: readonly SortKey[];
  readonly frame: Frame;
  readonly filter?: Expr | undefined;
  readonly isSql?: boolean | undefined;
}

/** The names that a SELECT list gives to its expressions. */
export interface Aliases {
  find(name: string): Expr | undefined;
  /** Whether an alias hides this column of the same name, or with undefined, any. */
  hides(column: Expr | undefined): boolean;
  /** Whether they are those of earlier items in the same SELECT list, which Spark marks in a default name. */
  readonly areLateral?: boolean;
}

/** Makes the resolver for a place. */
export type ResolverAt = (place: Place) => (syntax: Syntax) => Expr;

/** Where an expression stands. A step that allows aggregates, windows or subqueries says what stands for each. */
export interface Place {
  readonly scope: Scope;
  /** What error messages call the place. */
  readonly step: string;
  /** What the step calls its results, so that a column can have its name from the start. */
  readonly labels?: ReadonlyMap<Syntax, string> | undefined;
  readonly onAggregate?: ((use: AggregateUse, label: string | undefined) => Expr) | undefined;
  /** For `grouping` and `grouping_id`. */
  readonly onGrouping?: ((name: string, args: readonly Expr[]) => Expr) | undefined;
  readonly onWindow?: ((use: WindowUse, label: string | undefined) => Expr) | undefined;
  readonly onSubquery?: ((syntax: SubquerySyntax & Syntax, values: readonly Expr[], place: Place) => Expr) | undefined;
  /** Computes a constant that decides a window's code, or gives undefined if that fails. The SQL front end lends it. */
  readonly evaluate?: ((expr: Expr) => Constant | undefined) | undefined;
  /** Rewrites a test that is about to be negated. */
  readonly onNot?: ((test: Expr) => Expr) | undefined;
  /** The values of the generators that the step has already resolved. */
  readonly generated?: ReadonlyMap<Syntax, Expr> | undefined;
  readonly aliases?: Aliases | undefined;
  /** Those of each lambda that the place is in, from the innermost. */
  readonly parameters?: readonly ReadonlyMap<ParameterSyntax, Parameter>[] | undefined;
  /** The place of the subquery that this one is in. */
  readonly outer?: Place | undefined;
  /** By lower-case name. */
  readonly windows?: ReadonlyMap<string, WindowSyntax> | undefined;
  /** By lower-case name. They come before the built-ins. */
  readonly functions?: ReadonlyMap<string, SessionFunction> | undefined;
  /** Whether it is in a function's body, whose queries see no CTE of the caller's. */
  readonly isFunctionBody?: boolean | undefined;
}

/** The place, and then those of the queries around it. */
export function placesAround(place: Place): Place[] {
  const places = [place];
  for (const { outer } of places) if (outer) places.push(outer);
  return places;
}
