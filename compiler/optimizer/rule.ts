import type { Constant, Expr } from '../ir/expression.ts';
import type { Plan } from '../ir/plan.ts';
import type { Estimates } from './estimates.ts';

export interface RuleContext {
  /** The value of an expression that reads no column, or undefined if it throws. */
  readonly evaluate: (expr: Expr) => Constant | undefined;
  /** Absent where nothing is known of the data, as at build time. Joins then run as they are written. */
  readonly estimates?: Estimates | undefined;
  /** Leaves out the rules that only our own operators can follow. */
  readonly isForSpark?: boolean;
}

/** Rewrites a plan to one with the same rows and columns. A rule that finds nothing to do returns the same plan. */
export type Rule = (plan: Plan, context: RuleContext) => Plan;
