import { isFloating } from '../functions/type-rules.ts';
import { literal, type UserCall } from '../ir/expression.ts';
import { filter, type Plan } from '../ir/plan.ts';
import { asPredicates, call } from './calls.ts';
import { passOn, projectTo } from './projection.ts';
import { needsConstant } from './query-parameters.ts';
import { Resolver } from './resolve.ts';
import { scopeOf } from './scope.ts';
import type { SortSyntax, Syntax } from './syntax.ts';

// The steps that choose or order rows, and keep their columns.

export function analyzeWhere(input: Plan, condition: Syntax): Plan {
  const { resolve } = new Resolver({ scope: scopeOf(input), step: 'where()' });
  return filter(input, asPredicates(resolve(condition), 'where()'));
}

export function analyzeSort(input: Plan, keys: readonly SortSyntax[]): Plan {
  const { sortKey } = new Resolver({ scope: scopeOf(input), step: 'orderBy()' });
  const resolved = keys.map(sortKey);
  // It would sort nothing, where the name of a column was meant.
  for (const { expr } of resolved)
    if (expr.kind === 'userCall' && expr.callee.result === 'held') throw needsConstant(expr);
  return { kind: 'sort', input, keys: resolved, limit: undefined, output: input.output };
}

/** Each of the two is a number, or a parameter of the query. */
export function analyzeLimit(input: Plan, count: number | UserCall, offset: number | UserCall = 0): Plan {
  const [fixedCount, givenCount] = typeof count === 'number' ? [count] : [Infinity, count];
  const [fixedOffset, givenOffset] = typeof offset === 'number' ? [offset] : [0, offset];
  const limit = { kind: 'limit', input, offset: fixedOffset, count: fixedCount, output: input.output } as const;
  return givenCount || givenOffset ? { ...limit, given: { offset: givenOffset, count: givenCount } } : limit;
}

/** Without names, every column is part of the key. */
export function analyzeDistinct(input: Plan, names: readonly string[] | undefined): Plan {
  const chosen = new Set(names?.map((name) => scopeOf(input).find(name)) ?? input.output);
  // As in a group's key, -0 comes out as 0, which adding zero does.
  const normalized = projectTo(
    input,
    input.output.map((column) =>
      chosen.has(column) && isFloating(column.type)
        ? { name: column.name, expr: call('+', [column, literal(0, column.type)]) }
        : passOn(column),
    ),
  );
  const keys = normalized.output.filter((_, at) => chosen.has(input.output[at]));
  return keys.length === 0
    ? analyzeLimit(input, 1)
    : { kind: 'distinct', input: normalized, keys, output: normalized.output };
}
