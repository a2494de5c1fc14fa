import { bottomUp, remembered } from './deep.ts';
import { argsOf, type Attribute, type Call, type Expr, type FunctionColumn } from './expression.ts';
import type { Effect } from './user-function.ts';

// An expression may use one subexpression many times, so every walk here remembers the nodes it has seen.

export function worstEffect(effects: readonly Effect[]): Effect {
  return effects.includes('volatile') ? 'volatile' : effects.includes('throws') ? 'throws' : 'none';
}

export const effectOf: (expr: Expr) => Effect = remembered(argsOf, (expr) => {
  if (expr.kind === 'call')
    return worstEffect([expr.volatile ? 'volatile' : expr.throws ? 'throws' : 'none', ...expr.args.map(effectOf)]);
  if (expr.kind === 'lambda') return effectOf(expr.args[0]);
  return expr.kind === 'userCall' ? worstEffect([expr.callee.effect, ...expr.args.map(effectOf)]) : 'none';
});

/** The number of nodes, counting each use of a shared one. */
export const sizeOf: (expr: Expr) => number = remembered(argsOf, (expr) =>
  argsOf(expr).reduce((size, arg) => size + sizeOf(arg), 1),
);

/** The number of nodes on the longest path. */
export const depthOf: (expr: Expr) => number = remembered(
  argsOf,
  (expr) => argsOf(expr).reduce((depth, arg) => Math.max(depth, depthOf(arg)), 0) + 1,
);

/** What a chain of calls of one function joins, in order. A call that `opens` refuses is an operand. */
export function operandsOf(name: string, chain: Expr, opens: (call: Call) => boolean = () => true): Expr[] {
  const operands: Expr[] = [];
  for (let waiting = [chain], next; (next = waiting.pop());) {
    if (next.kind !== 'call' || next.name !== name || !opens(next)) operands.push(next);
    else for (const arg of next.args.toReversed()) waiting.push(arg);
  }
  return operands;
}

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

export function isEquality(expr: Expr): expr is Call & { readonly name: '=' | '<=>' } {
  return expr.kind === 'call' && (expr.name === '=' || expr.name === '<=>');
}

export function hasBatchCall(exprs: readonly Expr[]): boolean {
  return [...nodesOf(exprs)].some((node) => node.kind === 'userCall' && node.callee.changesColumns !== undefined);
}

/** What an aggregate or a window function computes for each row. */
export function rowInputs({ args, filter }: Pick<FunctionColumn, 'args' | 'filter'>): readonly Expr[] {
  return filter ? [filter, ...args] : args;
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

export function sameItems<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** Maps a list, and returns the same list if no item changed. */
export function mapShared<Item>(items: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  const changed = items.map((item) => change(item));
  return sameItems(changed, items) ? items : changed;
}

interface Rewrite {
  /** A replacement for a node, which is then not looked into. */
  readonly before?: (expr: Expr) => Expr | undefined;
  /** Rewrites a node whose arguments are done. */
  readonly after?: (expr: Expr) => Expr;
}

/** A function that rewrites expressions. Parts that do not change keep their identity. */
export function rewriter({ before, after }: Rewrite): (expr: Expr) => Expr {
  const results = new Map<Expr, Expr>();
  const resultOf = (expr: Expr): Expr => results.get(expr) as Expr;
  const enter = (expr: Expr): readonly Expr[] | undefined => {
    if (results.has(expr)) return undefined;
    const replacement = before?.(expr);
    if (!replacement) return argsOf(expr);
    results.set(expr, replacement);
    return undefined;
  };
  const leave = (expr: Expr): void => {
    const args = mapShared(argsOf(expr), resultOf);
    const rebuilt = 'args' in expr && args !== expr.args ? { ...expr, args } : expr;
    results.set(expr, after ? after(rebuilt) : rebuilt);
  };
  return (expr) => {
    bottomUp(expr, enter, leave);
    return resultOf(expr);
  };
}

/** A function that replaces columns by id. */
export function substituter(replacements: ReadonlyMap<number, Expr>): (expr: Expr) => Expr {
  return rewriter({ before: (expr) => (expr.kind === 'attribute' ? replacements.get(expr.id) : undefined) });
}
