import { FuseframeError } from '../../runtime/errors.ts';
import { typeName } from '../../runtime/types.ts';
import { functionNames } from '../functions/catalog.ts';
import type { AggregateFunction, ScalarFunction } from '../functions/definition.ts';
import { bottomUp } from '../ir/deep.ts';
import { rowInputs } from '../ir/expression-tools.ts';
import type { Expr, SortKey } from '../ir/expression.ts';
import { didYouMean, quote } from '../ir/suggest.ts';
import { batchCall, scalarCall } from '../udf/scalar-call.ts';
import { lowerAggregate, ownerOf, refuseClauses } from './aggregate-calls.ts';
import { allOf, asPredicates, call, checkArity } from './calls.ts';
import { type HigherOrderFunction, resolveHigherOrder } from './lambdas.ts';
import { literalOf } from './literals.ts';
import { lookUp } from './look-up.ts';
import { namedColumn } from './named-column.ts';
import { expandStar, findPath } from './paths.ts';
import type { Place, ResolverAt } from './place.ts';
import { asParameter } from './query-parameters.ts';
import { resolvedExprs, resolvedParts } from './resolutions.ts';
import { invalidQuery, placeError } from './span.ts';
import { expandSqlFunction } from './sql-functions.ts';
import type { CallSyntax, SortSyntax, StarSyntax, Syntax, WindowSyntax } from './syntax.ts';
import { warnIfQuotedName, warnOnce } from './warnings.ts';
import { resolveWindowCall } from './window-calls.ts';

type Call = CallSyntax & Syntax;

/** Past this many levels, the parts of an expression are resolved before it, so that the stack does not grow. */
const DEEPEST_RECURSION = 32;

/** The name that an expression gives to a column or a field with no alias, if it has one of its own. */
export function ownName(syntax: Syntax): string | undefined {
  if (syntax.kind === 'name') return syntax.name;
  if (syntax.kind === 'path') return syntax.parts[syntax.parts.length - 1];
  const key = syntax.kind === 'call' && syntax.name === '[]' ? syntax.args[1] : undefined;
  return key?.kind === 'value' && !key.sql && !asParameter(key.value) ? String(key.value) : undefined;
}

/** A NOT, or an IN with a subquery that is compared with TRUE or FALSE. What such an IN gives for a null depends on being negated. */
function negation(name: string, args: readonly Expr[], onNot: (test: Expr) => Expr): Expr | undefined {
  if (name === 'not') return call(name, args.map(onNot), { isSql: true });
  const constant = args.find((arg) => arg.kind === 'literal');
  const test = args.find((arg) => arg.kind === 'attribute');
  if ((name !== '=' && name !== '!=') || typeof constant?.value !== 'boolean' || !test || onNot(test) === test)
    return undefined;
  return constant.value === (name === '=') ? test : call('not', [onNot(test)]);
}

/** Looks up names and checks types. */
export class Resolver {
  readonly #place: Place;
  readonly #resolved = new Map<Syntax, Expr>();
  #depth = 0;

  constructor(place: Place) {
    this.#place = place;
  }

  readonly resolve = (syntax: Syntax): Expr => {
    try {
      if (++this.#depth % DEEPEST_RECURSION === 0) this.#resolveParts(syntax);
      const expr = this.#resolved.get(syntax) ?? this.#resolveNew(syntax);
      this.#resolved.set(syntax, expr);
      if (syntax.sql) resolvedExprs.set(syntax, expr);
      return expr;
    } catch (error) {
      throw placeError(error, syntax.sql);
    } finally {
      this.#depth--;
    }
  };

  readonly sortKey = ({ syntax, descending, nullsLast }: SortSyntax): SortKey => ({
    expr: this.resolve(syntax),
    descending,
    nullsLast,
  });

  #resolveParts(whole: Syntax): void {
    const enter = (part: Syntax): readonly Syntax[] | undefined => {
      if (part.kind === 'star' || this.#resolved.has(part)) return undefined;
      if (part.kind !== 'call') return [];
      // The arguments of other functions are resolved in places of their own.
      const definition = lookUp(part, this.#place);
      const isPlain = definition?.kind === 'userFunction' || (definition?.kind === 'scalar' && !definition.lambdas);
      return isPlain ? part.args : [];
    };
    bottomUp(whole, enter, (part) => part === whole || this.resolve(part));
  }

  #resolveNew(syntax: Syntax): Expr {
    const place = this.#place;
    switch (syntax.kind) {
      case 'name':
        return namedColumn(syntax, place);
      case 'path': {
        const { expr, parts } = findPath(place, syntax.parts);
        resolvedParts.set(syntax, parts);
        return expr;
      }
      case 'value':
        return asParameter(syntax.value) ?? literalOf(syntax.value);
      case 'literal':
        warnIfQuotedName(syntax, place.scope);
        return syntax.literal;
      case 'over':
        return this.#resolveWindow(syntax, syntax.call, syntax.window);
      case 'lambda':
        throw invalidQuery('A lambda can only be an argument of a function that takes one, such as transform.');
      case 'parameter': {
        const parameter = place.parameters?.find((own) => own.has(syntax))?.get(syntax);
        if (!parameter) throw invalidQuery("A callback's parameter can only be used in what that callback returns.");
        return parameter;
      }
      case 'star':
        throw invalidQuery('A * stands for several columns, and one value is needed here.');
      case 'subquery':
        if (!place.onSubquery) throw new FuseframeError('UNSUPPORTED', `A subquery is not supported in ${place.step}.`);
        return place.onSubquery(syntax, syntax.values.map(this.resolve), place);
      case 'call':
        return this.#resolveCall(syntax);
    }
  }

  /** A star among the arguments stands for its columns, but in `count(*)` for none. */
  #arguments({ name, args, distinct }: Call): Expr[] {
    const [first] = args;
    if (name === 'count' && !distinct && args.length === 1 && first.kind === 'star') {
      if (first.parts.length === 0) return [];
      throw invalidQuery('count(table.*) could mean two things. Write count(*), or list the columns.');
    }
    return args.flatMap((arg) => (arg.kind === 'star' ? this.#star(arg).map(({ expr }) => expr) : [this.resolve(arg)]));
  }

  #star(syntax: StarSyntax & Syntax): ReturnType<typeof expandStar> {
    const columns = expandStar(this.#place, syntax);
    resolvedParts.set(
      syntax,
      columns.map(({ name }) => name),
    );
    return columns;
  }

  #resolveCall(syntax: Call): Expr {
    const { name, sql } = syntax;
    const { functions, onGrouping, step } = this.#place;
    const definition = lookUp(syntax, this.#place);
    if (definition?.kind === 'aggregate') return this.#resolveAggregate(syntax, definition);
    if (definition?.kind === 'generator' || definition?.kind === 'tableFunction') return this.#generated(syntax);
    if (definition?.kind === 'window')
      throw invalidQuery(`${name} needs a window: add ${sql ? 'OVER (ORDER BY …)' : '.over(Window.orderBy(…))'}.`);
    if (!definition && name !== 'grouping' && name !== 'grouping_id') {
      const known = [...(functions?.keys() ?? []), ...functionNames().filter((each) => /^\w+$/.test(each))];
      throw new FuseframeError(
        'UNKNOWN_FUNCTION',
        `There is no function named ${quote(name)}.${didYouMean(name, known)}`,
      );
    }
    refuseClauses(syntax);
    if (syntax.distinct === true || syntax.filter)
      throw invalidQuery(`DISTINCT and FILTER apply to aggregates, and ${name} is none.`);
    switch (definition?.kind) {
      case 'scalar':
        return this.#resolveScalar(syntax, definition);
      case 'userFunction':
        return scalarCall(definition, this.#arguments(syntax));
      case 'batchFunction':
        return batchCall(definition.fn, this.#arguments(syntax));
      case 'sqlFunction':
        return expandSqlFunction(definition, this.#arguments(syntax), this.#place, resolverAt);
      case 'sqlTable':
        throw invalidQuery(`${name} is a table, so it must stand in FROM.`);
      case undefined:
        if (!onGrouping) throw invalidQuery(`${name} cannot be used in ${step}.`);
        return onGrouping(name, this.#arguments(syntax));
    }
  }

  #resolveScalar(syntax: Call, definition: ScalarFunction): Expr {
    const { name, sql, target, parseSchema } = syntax;
    if (definition.lambdas) return this.#resolveWithLambdas(syntax, { ...definition, lambdas: definition.lambdas });
    if (definition.namesFields) return this.#resolveWithLabels(syntax);
    const { onNot } = this.#place;
    const args = this.#arguments(syntax);
    checkArity({ ...definition, name: syntax.calledAs ?? name }, args.length);
    const isIdle =
      name === 'cast' && args[0].kind !== 'literal' && target && typeName(target) === typeName(args[0].type);
    if (isIdle) return args[0];
    const result =
      (onNot && negation(name, args, onNot)) ?? call(name, args, { target, isSql: sql !== undefined, parseSchema });
    warnOnce(syntax, definition.doubt?.(args, name));
    return result;
  }

  #generated(syntax: Call): Expr {
    const value = this.#place.generated?.get(syntax);
    if (value) return value;
    const places = syntax.sql ? 'item of a SELECT list, or stand in FROM' : 'column of select() or withColumn()';
    throw invalidQuery(`${syntax.name} makes rows, so it must be a whole ${places}.`);
  }

  #resolveWithLambdas({ args, sql }: Call, definition: HigherOrderFunction): Expr {
    const reusing: ResolverAt = (place) => (place === this.#place ? this.resolve : resolverAt(place));
    const result = resolveHigherOrder(definition, args, { isSql: sql !== undefined }, this.#place, reusing);
    result.args.forEach((arg, at) => arg.kind === 'lambda' && resolvedExprs.set(args[at], arg));
    return result;
  }

  #resolveWithLabels({ name, args, labels, sql }: Call): Expr {
    const fields = args.flatMap((arg, at): { name: string | undefined; expr: Expr }[] =>
      arg.kind === 'star' ? this.#star(arg) : [{ name: labels?.[at] ?? ownName(arg), expr: this.resolve(arg) }],
    );
    return call(
      name,
      fields.map(({ expr }) => expr),
      { isSql: sql !== undefined, labels: fields.map((field) => field.name) },
    );
  }

  /** The aggregate and the arguments that a call comes to. */
  #lower(syntax: Call, definition: AggregateFunction): ReturnType<typeof lowerAggregate> {
    return lowerAggregate(definition, this.#arguments(syntax), { ...syntax, order: syntax.order?.map(this.sortKey) });
  }

  #resolveAggregate(syntax: Call, written: AggregateFunction): Expr {
    const { name, sql } = syntax;
    const { aliases, labels } = this.#place;
    const inner = new Resolver({
      ...this.#place,
      step: `the argument of ${name}`,
      aliases: aliases && { find: (alias) => aliases.find(alias), hides: () => false },
      onAggregate: undefined,
      onGrouping: undefined,
      onWindow: undefined,
    });
    const { definition, args } = inner.#lower(syntax, written);
    const filter = syntax.filter && allOf(asPredicates(inner.resolve(syntax.filter), 'FILTER'));
    const owner = ownerOf(rowInputs({ args, filter }), this.#place);
    if (owner.onAggregate) {
      return owner.onAggregate(
        { definition, args, distinct: syntax.distinct, filter, isSql: sql !== undefined },
        labels?.get(syntax),
      );
    }
    const advice = sql
      ? 'Filter groups with HAVING, or compute it in a subquery.'
      : 'Compute it in agg() first, or give it a window with .over().';
    throw invalidQuery(`The aggregate ${name} cannot be used in ${owner.step}. ${advice}`);
  }

  #resolveWindow(whole: Syntax, syntax: Syntax, given: WindowSyntax | string): Expr {
    const { onWindow, windows, labels, step } = this.#place;
    const definition = syntax.kind === 'call' ? lookUp(syntax, this.#place) : undefined;
    if (syntax.kind === 'call' && !definition) this.resolve(syntax);
    if (syntax.kind !== 'call' || (definition?.kind !== 'aggregate' && definition?.kind !== 'window')) {
      throw invalidQuery(
        `${whole.sql ? 'OVER' : '.over()'} applies to an aggregate or a window function, such as sum.`,
      );
    }
    if (!onWindow) {
      const advice = whole.sql
        ? `${/^(WHERE|HAVING)$/.test(step) ? 'Filter on it with QUALIFY, or compute' : 'Compute'} it in a subquery.`
        : 'Add it with withColumn() first, and use that column.';
      throw invalidQuery(`The window function ${syntax.name} cannot be used in ${step}. ${advice}`);
    }
    if (syntax.distinct) throw new FuseframeError('UNSUPPORTED', 'DISTINCT in a window function is not supported.');
    const window = typeof given === 'string' ? windows?.get(given) : given;
    if (!window)
      throw invalidQuery(
        `There is no window named ${JSON.stringify(given)}.${didYouMean(given as string, [...(windows?.keys() ?? [])])}`,
      );
    const inner = new Resolver({ ...this.#place, step: 'another window function', onWindow: undefined });
    const written = { syntax, definition, args: inner.#arguments(syntax), window, isSql: whole.sql !== undefined };
    return onWindow(resolveWindowCall(written, inner, this.#place), labels?.get(whole));
  }
}

export const resolverAt: ResolverAt = (place) => new Resolver(place).resolve;
