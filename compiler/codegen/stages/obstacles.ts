import { containsKind, isHeldAsObject, isHeldAsBigInt, typeName } from '../../../runtime/types.ts';
import type { AggregateFunction } from '../../functions/definition.ts';
import { isFloating } from '../../functions/type-rules.ts';
import { effectOf, nodesOf } from '../../ir/expression-tools.ts';
import type { Expr, FunctionColumn } from '../../ir/expression.ts';
import { expressionsOf, isVolatile, nodesIn } from '../../ir/plan-tools.ts';
import type { Aggregate, Plan, Scan } from '../../ir/plan.ts';
import { printExpr } from '../../ir/print-expression.ts';
import { functionOf } from '../../udf/aggregates/definition.ts';

// What in a plan keeps a loop on one thread. Each reason completes "because".

function volatileIn(node: Plan): string {
  const isCause = (expr: Expr): boolean =>
    expr.kind === 'call' ? expr.volatile === true : effectOf(expr) === 'volatile';
  const expr = [...nodesOf(expressionsOf(node))].findLast(isCause);
  if (expr) return expr.kind === 'userCall' ? expr.callee.fn.name : printExpr(expr);
  if ('callee' in node) return node.callee.fn.name;
  return ('functions' in node ? node.functions.find(({ user }) => user)?.name : undefined) ?? 'a function';
}

/** For any node whose expressions a loop computes. */
export function obstacleIn(node: Plan): string | undefined {
  if (isVolatile(node)) return `${volatileIn(node)} may not be deterministic, and must see its rows in order`;
  if (node.kind === 'aggregate' && node.mayRise) return 'its keys are in order, so one thread groups them fastest';
  const exprs = expressionsOf(node);
  const columns = [...nodesOf(exprs)].filter(({ kind }) => kind === 'attribute');
  const untyped = [...node.output, ...exprs, ...columns].find(({ type }) => containsKind(type, 'unknown'));
  const name = untyped?.kind === 'attribute' ? untyped.name : untyped && printExpr(untyped);
  return name && `the values of ${name} have no type, and only the main thread can hold them`;
}

function obstacleInScan({ source, columns }: Scan): string | undefined {
  if (source.kind === 'rows') return 'it reads objects, which only the main thread can. cache() makes columns of them';
  if (!source.inMemory) return 'it reads a file, a batch at a time';
  for (const { column, position } of columns) {
    const { type, name } = column;
    const isBoxed = isHeldAsObject(type) || type.kind === 'binary' || (type.kind === 'decimal' && isHeldAsBigInt(type));
    if (isBoxed || source.layouts[position].encoding === 'transient')
      return `the column ${name} is of type ${typeName(type)}, and cannot lie in shared memory`;
  }
  return undefined;
}

/** For the node at which a loop starts. */
export function obstacleAtStart(node: Plan): string | undefined {
  if (node.kind === 'scan') return obstacleInScan(node);
  if (node.kind === 'window') return node.partitionBy.length > 0 ? undefined : 'its window has only one partition';
  return /^(range|aggregate|sort|shared|join|distinct)$/.test(node.kind)
    ? undefined
    : `its rows come from a ${node.kind}`;
}

/** For a node that a loop's rows pass through. */
export function obstacleOnTheWay({ kind }: Plan): string | undefined {
  if (kind === 'limit') return 'a limit counts its rows in order';
  return /^(filter|project|map|flatMap|explode|batch|join)$/.test(kind)
    ? undefined
    : `a ${kind} takes its rows in order`;
}

export function commutes(call: FunctionColumn): boolean {
  return (functionOf(call) as AggregateFunction).commutes?.(call) ?? false;
}

function mayRound({ functions }: Aggregate): boolean {
  return functions.some(({ user, column }) => user !== undefined || isFloating(column.type));
}

function seesOrder(node: Plan): boolean {
  if (node.kind === 'aggregate') return mayRound(node) || !node.functions.every(commutes);
  return node.kind === 'sort' ? node.limit !== undefined : /^(limit|window|distinct)$/.test(node.kind);
}

function outline(node: Plan): unknown[] {
  const texts = expressionsOf(node).map((expr) => printExpr(expr).replace(/#\d+/g, ''));
  const sources = [...nodesIn(node)].flatMap((each) => (each.kind === 'scan' ? [each.source] : []));
  return [node.kind, 'keys' in node && node.keys.length, texts, sources].flat();
}

/**
 * A query that computes the same groups twice may compare them, as with `total = (SELECT max(total) …)`. Threads could
 * round the two differently, or give their groups in two orders.
 */
export function obstacleOfTwins(node: Plan, above: readonly Plan[], produced: readonly Plan[]): string | undefined {
  const sameKind = produced.filter(({ kind }) => kind === node.kind);
  if (sameKind.length < 2 || !((node.kind === 'aggregate' && mayRound(node)) || above.some(seesOrder)))
    return undefined;
  const own = outline(node);
  const isSame = (other: unknown[]): boolean =>
    other.length === own.length && other.every((part, at) => part === own[at]);
  const count = sameKind.map(outline).filter(isSame).length;
  return count > 1 ? 'the query computes these groups twice, and both must come out exactly alike' : undefined;
}
