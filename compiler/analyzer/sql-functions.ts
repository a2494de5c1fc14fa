import { type DataType, type Field, partsOf, sameType, types } from '../../runtime/types.ts';
import { effectOf, hasBatchCall, mustRunOnce } from '../ir/expression-tools.ts';
import { type Expr, literal, type Parameter } from '../ir/expression.ts';
import { lambda } from '../ir/lambdas.ts';
import { call, checkArity, structCall } from './calls.ts';
import { fieldOf } from './paths.ts';
import type { Place, ResolverAt } from './place.ts';
import { sameName, Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';

// The functions whose body is SQL. A call is replaced by the body, with the arguments in place of the parameters.

export interface SqlParameter {
  readonly name: string;
  readonly type: DataType;
  readonly byDefault: Syntax | undefined;
}

interface SqlRoutine {
  readonly name: string;
  readonly params: readonly SqlParameter[];
  readonly comment: string | undefined;
}

export interface SqlFunction extends SqlRoutine {
  readonly kind: 'sqlFunction';
  readonly returns: DataType | undefined;
  readonly body: Syntax;
}

export interface SqlTable extends SqlRoutine {
  readonly kind: 'sqlTable';
  readonly columns: readonly Field[] | undefined;
  /** Only the SQL front end looks into it. */
  readonly query: object;
}

export function castTo(expr: Expr, target: DataType | undefined): Expr {
  return !target || sameType(expr.type, target) ? expr : call('cast', [expr], { target, isSql: true });
}

/** Where a body stands. It sees its parameters, alone or after the function's name, and nothing of its caller's. */
export function placeOfBody(
  routine: SqlRoutine,
  args: readonly Expr[],
  { functions }: Pick<Place, 'functions'>,
): Place {
  const find = (name: string): Expr | undefined =>
    args.find((_, at) => sameName(name, routine.params[at].name)) ??
    (sameName(name, routine.name) ? structCall(args, routine.params) : undefined);
  return {
    scope: new Scope([]),
    step: `the body of ${routine.name}`,
    functions,
    aliases: { find, hides: () => true },
    isFunctionBody: true,
  };
}

/** A value for each parameter, of its type. */
export function boundArguments(
  routine: SqlRoutine,
  given: readonly Expr[],
  place: Place,
  resolverAt: ResolverAt,
): Expr[] {
  const { name, params } = routine;
  checkArity({ name, arity: [params.filter(({ byDefault }) => !byDefault).length, params.length] }, given.length);
  const resolve = resolverAt(placeOfBody({ ...routine, params: [] }, [], place));
  return params.map(({ type, byDefault }, at) => castTo(given.at(at) ?? resolve(byDefault as Syntax), type));
}

export function expandSqlFunction(
  fn: SqlFunction,
  given: readonly Expr[],
  caller: Place,
  resolverAt: ResolverAt,
): Expr {
  const args = boundArguments(fn, given, caller, resolverAt);
  const { onSubquery, onNot, parameters = [] } = caller;
  // The caller's lambdas count towards the depth of the body's, but their names are hidden.
  const expand = (values: readonly Expr[], depth: number, subqueries?: Place['onSubquery']): Expr => {
    const hidden = Array.from({ length: depth }, () => new Map<never, never>());
    return castTo(
      resolverAt({ ...placeOfBody(fn, values, caller), parameters: hidden, onSubquery: subqueries, onNot })(fn.body),
      fn.returns,
    );
  };
  const subqueries: Expr[] = [];
  const noting: Place['onSubquery'] =
    onSubquery && ((...use): Expr => subqueries[subqueries.push(onSubquery(...use)) - 1]);
  const plain = expand(args, parameters.length, noting);
  const isVolatile = args.some((arg) => effectOf(arg) === 'volatile');
  // In a lambda there can be no subquery, and a batchUdf would get one row at a time.
  if (subqueries.length > 0 || hasBatchCall(args) ? !isVolatile : !args.some(mustRunOnce)) return plain;

  // The body as a lambda over a list of one item, which is computed once.
  const list = call('array', [structCall(args, fn.params)]);
  const item: Parameter = {
    ...partsOf(list.type)[0],
    kind: 'parameter',
    name: fn.name,
    depth: parameters.length,
    position: 0,
  };
  const body = expand(
    fn.params.map(({ name }) => fieldOf(item, name)),
    item.depth + 1,
  );
  return call('[]', [call('transform', [list, lambda(item.depth, [item], body)]), literal(0, types.int)]);
}
