import { argsOf, type Attribute, type Expr } from './expression.ts';
import type { Effect } from './user-function.ts';

// An expression may use one subexpression many times, so every walk here remembers the nodes it has seen.

function remembered<Result>(compute: (expr: Expr) => Result): (expr: Expr) => Result {
  const results = new WeakMap<Expr, Result>();
  return (expr) => {
    if (!results.has(expr)) results.set(expr, compute(expr));
    return results.get(expr) as Result;
  };
}

export function worstEffect(effects: readonly Effect[]): Effect {
  return effects.includes('volatile') ? 'volatile' : effects.includes('throws') ? 'throws' : 'none';
}

export const effectOf: (expr: Expr) => Effect = remembered((expr) => {
  if (expr.kind === 'call')
    return worstEffect([expr.volatile ? 'volatile' : expr.throws ? 'throws' : 'none', ...expr.args.map(effectOf)]);
  if (expr.kind === 'lambda') return effectOf(expr.args[0]);
  return expr.kind === 'userCall' ? worstEffect([expr.callee.effect, ...expr.args.map(effectOf)]) : 'none';
});

/** The number of nodes, counting each use of a shared one. */
export const sizeOf: (expr: Expr) => number = remembered((expr) =>
  argsOf(expr).reduce((size, arg) => size + sizeOf(arg), 1),
);

/** Every distinct node of the expressions. */
export function nodesOf(exprs: readonly Expr[]): Set<Expr> {
  const nodes = new Set(exprs);
  for (const node of nodes) for (const arg of argsOf(node)) nodes.add(arg);
  return nodes;
}

/** Whether a user could tell that an expression was computed twice. */
export function mustRunOnce(expr: Expr): boolean {
  return (
    effectOf(expr) === 'volatile' ||
    [...nodesOf([expr])].some((node) => node.kind === 'userCall' && node.callee.effect !== 'none')
  );
}

export function hasBatchCall(exprs: readonly Expr[]): boolean {
  return [...nodesOf(exprs)].some((node) => node.kind === 'userCall' && node.callee.changesColumns !== undefined);
}

export function columnsOf(exprs: readonly Expr[]): Attribute[] {
  return [...nodesOf(exprs)].filter((node) => node.kind === 'attribute');
}

export function idsOf(columns: readonly Attribute[]): Set<number> {
  return new Set(columns.map((column) => column.id));
}

export function readsOnly(expr: Expr, ids: ReadonlySet<number>): boolean {
  return columnsOf([expr]).every((column) => ids.has(column.id));
}

/** Maps a list, and returns the same list if no item changed. */
export function mapShared<Item>(items: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  const changed = items.map((item) => change(item));
  return changed.every((item, at) => item === items[at]) ? items : changed;
}

interface Rewrite {
  /** A replacement for a node, which is then not looked into. */
  readonly before?: (expr: Expr) => Expr | undefined;
  /** Rewrites a node whose arguments are done. */
  readonly after?: (expr: Expr) => Expr;
}

/** A function that rewrites expressions. Parts that do not change keep their identity. */
export function rewriter({ before, after }: Rewrite): (expr: Expr) => Expr {
  const rewrite: (expr: Expr) => Expr = remembered((expr) => {
    const replacement = before?.(expr);
    if (replacement) return replacement;
    const args = mapShared(argsOf(expr), rewrite);
    const rebuilt = 'args' in expr && args !== expr.args ? { ...expr, args } : expr;
    return after ? after(rebuilt) : rebuilt;
  });
  return rewrite;
}

/** A function that replaces columns by id. */
export function substituter(replacements: ReadonlyMap<number, Expr>): (expr: Expr) => Expr {
  return rewriter({ before: (expr) => (expr.kind === 'attribute' ? replacements.get(expr.id) : undefined) });
}
