import type { DataType } from '../../runtime/types.ts';
import type { Frame } from '../ir/expression.ts';
import type { UserFunction } from '../ir/user-function.ts';

/** An expression as a front end gives it, with names not yet looked up and types not yet checked. */
export type Syntax =
  | { readonly kind: 'name'; readonly name: string; readonly qualifier?: string | undefined }
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Syntax[]; readonly target?: DataType }
  | { readonly kind: 'userCall'; readonly fn: UserFunction; readonly args: readonly Syntax[] }
  | { readonly kind: 'over'; readonly call: Syntax; readonly window: WindowSyntax };

export interface SortSyntax {
  readonly syntax: Syntax;
  readonly descending: boolean;
  readonly nullsLast: boolean;
}

export interface WindowSyntax {
  readonly partitionBy: readonly Syntax[];
  readonly orderBy: readonly SortSyntax[];
  readonly frame: Frame | undefined;
}

export interface NamedSyntax {
  readonly name: string;
  readonly syntax: Syntax;
}
