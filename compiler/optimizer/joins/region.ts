import { effectOf, substituter } from '../../ir/expression-tools.ts';
import type { Binding, Expr } from '../../ir/expression.ts';
import type { Join, Plan } from '../../ir/plan.ts';

/** One of the plans that a region joins. */
export interface Relation {
  readonly plan: Plan;
  /** Any but an inner one is joined by itself, to rows that have all the other columns of its condition. */
  readonly role: 'inner' | 'left' | 'semi' | 'anti';
  readonly condition: readonly Expr[];
}

/** A relation by its position, or a join of a tree that streams and one that is held. */
export type Tree = number | readonly [streamed: Tree, held: Tree];

/** Joins next to one another, whose order and sides are free. */
export interface Region {
  readonly relations: readonly Relation[];
  /** Those of its inner joins. */
  readonly predicates: readonly Expr[];
  /** The columns that were renamed between its joins. No predicate reads them. */
  readonly copies: readonly Binding[];
  readonly written: Tree;
}

/** Whether no one can tell which rows a join's condition has seen. */
export function isFree(join: Join): boolean {
  return join.type !== 'full' && join.predicates.every((test) => effectOf(test) === 'none');
}

function continuesRegion(plan: Plan): boolean {
  if (plan.kind !== 'project') return plan.kind === 'join' && isFree(plan);
  return plan.columns.every(({ expr }) => expr.kind === 'attribute') && continuesRegion(plan.input);
}

export function regionOf(root: Join): Region {
  const [relations, predicates, copies]: [Relation[], Expr[], Binding[]] = [[], [], []];
  const originals = new Map<number, Expr>();
  const original = (expr: Expr): Expr => substituter(originals)(expr);
  const add = (plan: Plan, role: Relation['role'], condition: readonly Expr[]): Tree =>
    relations.push({ plan, role, condition: condition.map(original) }) - 1;

  const visit = (plan: Plan): Tree => {
    if (plan.kind === 'project' && continuesRegion(plan)) {
      const tree = visit(plan.input);
      for (const { column, expr } of plan.columns) {
        copies.push({ column, expr: original(expr) });
        originals.set(column.id, original(expr));
      }
      return tree;
    }
    if (plan.kind !== 'join' || !isFree(plan)) return add(plan, 'inner', []);
    if (plan.type === 'right') {
      const kept = visit(plan.right);
      return [add(plan.left, 'left', plan.predicates), kept];
    }
    const left = visit(plan.left);
    if (plan.type !== 'inner') return [left, add(plan.right, plan.type as Relation['role'], plan.predicates)];
    const right = visit(plan.right);
    predicates.push(...plan.predicates.map(original));
    return [left, right];
  };
  return { written: visit(root), relations, predicates, copies };
}
