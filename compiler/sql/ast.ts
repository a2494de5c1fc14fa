import type { Span } from '../analyzer/span.ts';
import type { SqlFunction, SqlTable } from '../analyzer/sql-functions.ts';
import type { SortSyntax, Syntax, WindowSyntax } from '../analyzer/syntax.ts';
import type { JoinType } from '../ir/plan.ts';

// Statements and queries as they are written. Their expressions are the analyzer's `Syntax`.

export interface Name {
  readonly name: string;
  readonly sql: Span;
}

export interface SelectItem {
  readonly syntax: Syntax;
  /** None, one, or for a generator one for each column. */
  readonly aliases: readonly string[];
}

/** A part of GROUP BY, as the sets of keys that it stands for. A plain key is one set of one. */
export type GroupingSets = readonly (readonly Syntax[])[];

export interface GroupBy {
  /** In the order that numbers the bits of `grouping_id`. */
  readonly keys: readonly Syntax[];
  /** Undefined for a plain list of keys. */
  readonly sets: GroupingSets | undefined;
}

export interface Select {
  readonly kind: 'select';
  readonly sql: Span;
  readonly distinct: boolean;
  readonly items: readonly SelectItem[];
  readonly from: Relation | undefined;
  readonly where: Syntax | undefined;
  readonly groupBy: GroupBy | undefined;
  readonly having: Syntax | undefined;
  /** By lower-case name. */
  readonly windows: ReadonlyMap<string, WindowSyntax>;
  readonly qualify: Syntax | undefined;
}

export interface SetOperation {
  readonly kind: 'set';
  readonly sql: Span;
  readonly operator: 'union' | 'intersect' | 'except';
  readonly all: boolean;
  /** Two or more, combined from the left. */
  readonly inputs: readonly Query[];
}

export interface Cte extends Name {
  readonly columns: readonly string[] | undefined;
  readonly query: Query;
}

export interface Query {
  readonly kind: 'query';
  readonly ctes: readonly Cte[];
  readonly body: Select | SetOperation | Query;
  readonly orderBy: readonly SortSyntax[];
  readonly limit: Syntax | undefined;
  readonly offset: Syntax | undefined;
}

export interface JoinRelation {
  readonly kind: 'join';
  readonly type: JoinType;
  readonly left: Relation;
  readonly right: Relation;
  readonly lateral: boolean;
  readonly on: Syntax | undefined;
  readonly using: readonly string[] | 'natural' | undefined;
}

export interface PivotRelation {
  readonly kind: 'pivot';
  readonly input: Relation;
  readonly aggregates: readonly SelectItem[];
  readonly columns: readonly Syntax[];
  readonly values: readonly SelectItem[];
}

export interface UnpivotRelation {
  readonly kind: 'unpivot';
  readonly input: Relation;
  readonly includeNulls: boolean;
  readonly valueNames: readonly string[];
  readonly labelName: string;
  readonly groups: readonly { readonly columns: readonly Syntax[]; readonly label: string | undefined }[];
}

export type Relation = { readonly sql: Span } & (
  | { readonly kind: 'table'; readonly name: string }
  | { readonly kind: 'subquery'; readonly query: Query }
  | { readonly kind: 'values'; readonly rows: readonly (readonly Syntax[])[] }
  | { readonly kind: 'function'; readonly name: string; readonly args: readonly Syntax[] }
  | {
      readonly kind: 'aliased';
      readonly input: Relation;
      readonly name: string;
      readonly columns: readonly string[] | undefined;
    }
  | JoinRelation
  | PivotRelation
  | UnpivotRelation
);

export interface ModuleExport {
  readonly kind: 'export';
  readonly module: string;
  readonly exported: string;
  readonly sql: Span;
}

export type FunctionStatement =
  | {
      readonly kind: 'createFunction';
      readonly name: Name;
      readonly ifExists: 'refuse' | 'replace' | 'keep';
      readonly definition: ModuleExport | SqlFunction | SqlTable;
    }
  | { readonly kind: 'dropFunction'; readonly name: Name; readonly ifExists: boolean }
  | { readonly kind: 'describeFunction'; readonly name: Name; readonly isExtended: boolean }
  | { readonly kind: 'showFunctions'; readonly scope: 'USER' | 'SYSTEM' | 'ALL'; readonly pattern: string };

export type Statement =
  | Query
  | { readonly kind: 'explain'; readonly query: Query; readonly mode: 'plan' | 'code' }
  | { readonly kind: 'createView'; readonly view: Cte; readonly replace: boolean }
  | { readonly kind: 'setTimeZone'; readonly timeZone: string; readonly sql: Span }
  | FunctionStatement
  | { readonly kind: 'dropView'; readonly view: Name; readonly ifExists: boolean };

/** A SELECT of these items, by default `*`, with no other clause. */
export function selectAll(sql: Span, from: Relation | undefined, items?: readonly SelectItem[]): Select {
  const star: SelectItem = { syntax: { kind: 'star', parts: [], except: [], sql }, aliases: [] };
  const none = { where: undefined, groupBy: undefined, having: undefined, qualify: undefined };
  return { kind: 'select', sql, distinct: false, items: items ?? [star], from, windows: new Map(), ...none };
}
