import { FuseframeError } from '../../runtime/errors.ts';
import type { Field } from '../../runtime/types.ts';
import type { LambdaRules, ScalarFunction, Use } from '../functions/definition.ts';
import { nodesOf, rowInputs } from '../ir/expression-tools.ts';
import type { Call, Expr, Lambda, Parameter } from '../ir/expression.ts';
import { lambda } from '../ir/lambdas.ts';
import { quote } from '../ir/suggest.ts';
import { call, checkArity, mismatch } from './calls.ts';
import type { Place, ResolverAt } from './place.ts';
import { repeatedName } from './scope.ts';
import { errorAt } from './span.ts';
import type { ParameterSyntax, Syntax } from './syntax.ts';
import { windowInputs } from './windows.ts';

// Calls of the functions that take lambdas.

export type HigherOrderFunction = ScalarFunction & { readonly lambdas: LambdaRules };

/** How often a call is resolved at most, while the types of its lambdas' parameters widen to hold their results. */
const MOST_PASSES = 4;

/** The place, refusing aggregates and windows of these parameters. Both are computed before any lambda runs. */
function guarded(place: Place, params: readonly Parameter[]): Place {
  const { onAggregate, onWindow, outer } = place;
  const refuse = (name: string, exprs: readonly Expr[]): void => {
    const nodes = nodesOf(exprs);
    const used = params.find((param) => nodes.has(param));
    if (used)
      throw new FuseframeError('INVALID_QUERY', `${name} cannot use ${quote(used.name)}, a lambda's parameter.`);
  };
  return {
    ...place,
    outer: outer && guarded(outer, params),
    onAggregate:
      onAggregate &&
      ((use, label): Expr => {
        refuse(use.definition.name, rowInputs(use));
        return onAggregate(use, label);
      }),
    onWindow:
      onWindow &&
      ((use, label): Expr => {
        refuse(use.definition.name, windowInputs(use));
        return onWindow(use, label);
      }),
    onSubquery: (): never => {
      throw new FuseframeError('UNSUPPORTED', 'A subquery is not supported in a lambda.');
    },
  };
}

/** As in Spark, any other expression stands for a lambda that ignores its parameters. */
function resolveLambda(
  syntax: Syntax,
  fields: readonly Field[],
  { name, lambdas }: HigherOrderFunction,
  place: Place,
  resolverAt: ResolverAt,
): Lambda {
  const least = lambdas.least ?? fields.length;
  const written: readonly ParameterSyntax[] = syntax.kind === 'lambda' ? syntax.params : [];
  if (written.length > fields.length || (syntax.kind === 'lambda' && syntax.sql && written.length < least)) {
    const expected = least < fields.length ? `${least} or ${fields.length}` : `${least}`;
    const message = `This lambda of ${name} takes ${expected} parameter${fields.length > 1 ? 's' : ''}, but has ${written.length}.`;
    throw errorAt(syntax.sql, 'INVALID_QUERY', message);
  }
  const repeated = repeatedName(written.map((param) => param.name.toLowerCase()));
  if (repeated !== undefined)
    throw errorAt(syntax.sql, 'INVALID_QUERY', `A lambda cannot have two parameters named ${quote(repeated)}.`);
  const around = place.parameters ?? [];
  const depth = around.length;
  const params = fields.slice(0, Math.max(written.length, least)).map((field, position): Parameter => ({
    ...field,
    kind: 'parameter',
    name: written.at(position)?.name ?? field.name,
    depth,
    position,
  }));
  const own = new Map(written.map((param, at) => [param, params[at]]));
  const resolve = resolverAt({ ...guarded(place, params), parameters: [own, ...around] });
  return lambda(depth, params, resolve(syntax.kind === 'lambda' ? syntax.body : syntax));
}

/** A call whose first arguments are values, and the rest lambdas. */
export function resolveHigherOrder(
  definition: HigherOrderFunction,
  args: readonly Syntax[],
  use: Use,
  place: Place,
  resolverAt: ResolverAt,
): Call {
  checkArity(definition, args.length);
  const { lambdas } = definition;
  const values = args.slice(0, lambdas.from).map(resolverAt(place));
  let resolved: Lambda[] = [];
  for (let pass = 0, last = ''; pass < MOST_PASSES; pass++) {
    const lists = lambdas.parameters([...values, ...resolved], use);
    if (!lists) throw mismatch(definition, values, use);
    if (JSON.stringify(lists) === last) break;
    last = JSON.stringify(lists);
    resolved = args.slice(lambdas.from).map((arg, at) => resolveLambda(arg, lists[at], definition, place, resolverAt));
  }
  return call(definition.name, [...values, ...resolved], use);
}
