import { FuseframeError } from '../../runtime/errors.ts';
import { definitionOf } from '../functions/catalog.ts';
import type { AggregateFunction, Clauses } from '../functions/definition.ts';
import { columnsOf, effectOf, nodesOf } from '../ir/expression-tools.ts';
import type { Expr } from '../ir/expression.ts';
import { printExpr } from '../ir/print-expression.ts';
import { call, checkArity } from './calls.ts';
import { type Place, placesAround } from './place.ts';

/** Refuses the clauses that a function would otherwise ignore. */
export function refuseClauses(
  { name, nulls, order }: Clauses<unknown> & { readonly name: string },
  taken: AggregateFunction['clauses'] = [],
): void {
  if (order && !taken.includes('order'))
    throw new FuseframeError('INVALID_QUERY', `${name} does not take WITHIN GROUP.`);
  if (nulls && !taken.includes('nulls'))
    throw new FuseframeError('INVALID_QUERY', `${name} does not take ${nulls.toUpperCase()} NULLS.`);
}

/** Like `isFoldable`, but it may have lambdas. */
export function isConstant(expr: Expr): boolean {
  return effectOf(expr) !== 'volatile' && ![...nodesOf([expr])].some(({ kind }) => /^(attribute|userCall)$/.test(kind));
}

/** Turns a call's clauses into arguments, so that plans know nothing of them, and checks that its settings are constant. */
export function lowerAggregate(
  written: AggregateFunction,
  given: readonly Expr[],
  clauses: Clauses,
): { definition: AggregateFunction; args: readonly Expr[] } {
  refuseClauses({ ...clauses, name: written.name }, written.clauses);
  checkArity(written, given.length);
  const { name, args } = written.lower?.(given, clauses, call) ?? { name: written.name, args: given };
  const definition = written.user ? written : definitionOf(name, 'aggregate');
  const varying = args.find((arg, at) => definition.settings?.includes(at) && !isConstant(arg));
  if (!varying) return { definition, args };
  throw new FuseframeError('INVALID_QUERY', `${written.name} needs a constant in place of ${printExpr(varying)}.`);
}

/** An aggregate belongs to the innermost query whose columns it reads. */
export function ownerOf(inputs: readonly Expr[], here: Place): Place {
  const places = placesAround(here);
  const depths = columnsOf(inputs).map(({ id }) =>
    places.findIndex(({ scope }) => scope.entries.some(({ column }) => column.id === id)),
  );
  return depths.length === 0 || depths.includes(-1) ? here : places[Math.min(...depths)];
}
