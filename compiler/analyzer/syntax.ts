import type { DataType } from '../../runtime/types.ts';
import type { Frame, Literal } from '../ir/expression.ts';
import type { UserDefined } from '../ir/user-function.ts';
import type { Span } from './span.ts';

/** An expression as a front end gives it, with names not yet looked up and types not yet checked. */
export type Syntax = {
  /** Where it stands in SQL text. Syntax that has this follows SQL's rules of coercion, and the DSL's otherwise. */
  readonly sql?: Span | undefined;
} & (
  | {
      readonly kind: 'name';
      readonly name: string;
      readonly qualifier?: string | undefined;
      /** The id of the column that it stood for in the callback that it came from. */
      readonly origin?: number | undefined;
    }
  /** A dotted name in SQL, in any case: perhaps a table, then a column, then perhaps its fields. */
  | { readonly kind: 'path'; readonly parts: readonly string[] }
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'literal'; readonly literal: Literal }
  | CallSyntax
  /** A string is the name of a window. */
  | { readonly kind: 'over'; readonly call: Syntax; readonly window: WindowSyntax | string }
  | { readonly kind: 'lambda'; readonly params: readonly ParameterSyntax[]; readonly body: Syntax }
  | ParameterSyntax
  | StarSyntax
  | SubquerySyntax
);

export interface CallSyntax {
  readonly kind: 'call';
  readonly name: string;
  readonly args: readonly Syntax[];
  /** The user's function that the DSL calls, which `name` then only labels. */
  readonly own?: UserDefined | undefined;
  /** The name by which SQL calls it, which a session's function may have. An operator or a call with keywords has none. */
  readonly calledAs?: string | undefined;
  readonly target?: DataType | undefined;
  /** For a function that is given a schema as text. */
  readonly parseSchema?: ((text: string) => DataType) | undefined;
  readonly distinct?: boolean | undefined;
  readonly filter?: Syntax | undefined;
  /** For a table function, whether it makes one row of nulls in place of none. */
  readonly isOuter?: boolean | undefined;
  /** `IGNORE NULLS` or `RESPECT NULLS`. */
  readonly nulls?: 'ignore' | 'respect' | undefined;
  /** The keys of `WITHIN GROUP`. */
  readonly order?: readonly SortSyntax[] | undefined;
  /** The aliases of the arguments, where they name the fields of a struct. */
  readonly labels?: readonly (string | undefined)[] | undefined;
  /** Another expression, whose spelling stands for this one's. */
  readonly speltAs?: Syntax | undefined;
  /** Spells the call from the text of its arguments, where it is not written `name(a, b)`. */
  readonly spell?: ((args: readonly string[]) => string) | undefined;
}

/** A lambda's parameter. In the DSL the body holds this very object. */
export interface ParameterSyntax {
  readonly kind: 'parameter';
  readonly name: string;
  /** Whether the body refers to it by name, as in SQL. It then hides any column of that name. */
  readonly isNamed: boolean;
}

/** All the columns of the input or of one table, or all the fields of a struct. */
export interface StarSyntax {
  readonly kind: 'star';
  readonly parts: readonly string[];
  readonly except: readonly Syntax[];
}

export interface SubquerySyntax {
  readonly kind: 'subquery';
  readonly form: 'scalar' | 'exists' | 'in';
  /** Only the SQL front end looks into it. */
  readonly query: object;
  /** For `in`, the values looked for. */
  readonly values: readonly Syntax[];
}

export interface SortSyntax {
  readonly syntax: Syntax;
  readonly descending: boolean;
  readonly nullsLast: boolean;
}

/** A signed offset, in which 0 is the current row and the infinities are a partition's ends, or a constant to compute. */
export type BoundSyntax = number | { readonly amount: Syntax; readonly precedes: boolean };

export interface FrameSyntax extends Pick<Frame, 'unit' | 'exclude'> {
  readonly start: BoundSyntax;
  readonly end: BoundSyntax;
  readonly sql?: Span | undefined;
}

export interface WindowSyntax {
  readonly partitionBy: readonly Syntax[];
  readonly orderBy: readonly SortSyntax[];
  readonly frame: FrameSyntax | undefined;
}

export interface NamedSyntax {
  readonly name: string;
  readonly syntax: Syntax;
}
