import type { AggregateFunction, Clauses, WindowFunction } from '../functions/definition.ts';
import { type Expr, type Frame, literal, type SortKey } from '../ir/expression.ts';
import { isConstant, lowerAggregate, refuseClauses } from './aggregate-calls.ts';
import { allOf, asPredicates, checkArity } from './calls.ts';
import { resolveFrame } from './frames.ts';
import type { Place, WindowUse } from './place.ts';
import { resolvedFrames } from './resolutions.ts';
import { invalidQuery, placeError } from './span.ts';
import type { CallSyntax, SortSyntax, Syntax, WindowSyntax } from './syntax.ts';

/** What resolves the parts of a call over a window. */
export interface PartResolver {
  readonly resolve: (syntax: Syntax) => Expr;
  readonly sortKey: (syntax: SortSyntax) => SortKey;
}

/** A call over a window, with its function found and its arguments resolved. */
export interface WindowCall {
  readonly syntax: CallSyntax & Syntax;
  readonly definition: AggregateFunction | WindowFunction;
  readonly args: readonly Expr[];
  readonly window: WindowSyntax;
  readonly isSql: boolean;
}

function folded(expr: Expr, { evaluate }: Place): Expr {
  const value = expr.kind === 'call' && isConstant(expr) ? evaluate?.(expr) : undefined;
  return value === undefined ? expr : literal(value, expr.type);
}

function lowerWindowFunction(
  definition: WindowFunction,
  given: readonly Expr[],
  clauses: Clauses,
  place: Place,
): Pick<WindowUse, 'definition' | 'args'> {
  refuseClauses({ ...clauses, name: definition.name }, definition.clauses);
  checkArity(definition, given.length);
  const args = given.map((arg, at) => (definition.settings?.includes(at) ? folded(arg, place) : arg));
  return { definition, args: definition.lower?.(args, clauses) ?? args };
}

/** Resolves the rest of a call over a window, and checks that the window suits the function. */
export function resolveWindowCall(written: WindowCall, { resolve, sortKey }: PartResolver, place: Place): WindowUse {
  const { syntax, window, isSql } = written;
  const { name } = syntax;
  if (syntax.filter && written.definition.kind === 'window')
    throw invalidQuery(`FILTER applies to aggregates, and ${name} is none.`);
  const clauses = { ...syntax, order: syntax.order?.map(sortKey) };
  const { definition, args } =
    written.definition.kind === 'aggregate'
      ? lowerAggregate(written.definition, written.args, clauses)
      : lowerWindowFunction(written.definition, written.args, clauses, place);
  const keys = window.orderBy.map(sortKey);
  if (definition.kind === 'window' && keys.length === 0)
    throw invalidQuery(`${name} needs a window with ${isSql ? 'ORDER BY' : 'orderBy()'}.`);
  if (definition.kind === 'aggregate' && definition.needsWholePartition && (keys.length > 0 || window.frame))
    throw invalidQuery(`The window of ${name} can have no order and no frame.`);

  const frameOf = (): Pick<WindowUse, 'frame' | 'orderBy'> => {
    const own = definition.kind === 'window' ? definition.frame?.(args) : undefined;
    if (own) resolvedFrames.set(syntax, own);
    const usual: Frame = { unit: 'range', start: -Infinity, end: keys.length > 0 ? 0 : Infinity };
    if (own !== undefined || !window.frame) return { frame: own ?? usual, orderBy: keys };
    try {
      return resolveFrame(window.frame, keys, (amount) => folded(resolve(amount), place), isSql);
    } catch (error) {
      throw placeError(error, window.frame.sql);
    }
  };
  const filter = syntax.filter && allOf(asPredicates(resolve(syntax.filter), 'FILTER'));
  return { definition, args, filter, partitionBy: window.partitionBy.map(resolve), ...frameOf(), isSql };
}
