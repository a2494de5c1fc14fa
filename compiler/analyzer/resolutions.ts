import type { Expr, Frame } from '../ir/expression.ts';
import type { Syntax } from './syntax.ts';

// What resolving found out about syntax, which Spark's name for a column with no alias depends on.

/** For each dotted name that has been resolved, its parts without the table; for each star, its columns' names. */
export const resolvedParts = new WeakMap<Syntax, readonly string[]>();

/** What each piece of SQL was last resolved to. */
export const resolvedExprs = new WeakMap<Syntax, Expr>();

/** The frame that each call of a window function was last given. */
export const resolvedFrames = new WeakMap<Syntax, Frame>();

/** For each subquery that has been planned, the outer columns that its default name lists. */
export const correlations = new WeakMap<Syntax, readonly string[]>();
