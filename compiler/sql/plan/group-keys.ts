import type { Grouping } from '../../analyzer/grouping.ts';
import type { Place } from '../../analyzer/place.ts';
import { bindingOf } from '../../analyzer/projection.ts';
import { Resolver } from '../../analyzer/resolve.ts';
import { sameName } from '../../analyzer/scope.ts';
import { errorAt } from '../../analyzer/span.ts';
import type { Syntax } from '../../analyzer/syntax.ts';
import { idsOf } from '../../ir/expression-tools.ts';
import type { Expr } from '../../ir/expression.ts';
import { Numbering } from '../../ir/numbering.ts';
import type { GroupBy } from '../ast.ts';
import type { SelectList } from './select-list.ts';

/** Whether a list of keys is the one word ALL, and no column has that name. */
export function isAll(keys: readonly Syntax[], { scope, aliases }: Place): boolean {
  const [only] = keys;
  const isWord = keys.length === 1 && only.kind === 'path' && only.parts.length === 1 && sameName('all', only.parts[0]);
  return isWord && !scope.lookUp(['all']) && !aliases?.find('all');
}

/** Gives a grouping the keys of a GROUP BY: expressions, positions in the SELECT list, its aliases, or ALL. */
export function setGroupKeys(
  groupBy: GroupBy,
  list: SelectList,
  given: Place,
  grouping: Grouping,
  canBeKey: (expr: Expr) => boolean,
): void {
  const place = { ...given, aliases: list.aliases(() => false) };
  const { resolve } = new Resolver(place);
  const numbering = new Numbering();
  const keys: Expr[] = [];
  const positions = new Map<number, number>();
  const add = (expr: Expr): number => {
    const at = keys.includes(expr) ? keys.indexOf(expr) : (positions.get(numbering.of(expr)) ?? keys.push(expr) - 1);
    positions.set(numbering.of(expr), at);
    return at;
  };
  const addWritten = (syntax: Syntax): number => {
    const expr = list.ordinal(syntax, 'GROUP BY') ?? resolve(syntax);
    if (canBeKey(expr)) return add(expr);
    throw errorAt(syntax.sql, 'INVALID_QUERY', 'A key of GROUP BY cannot be an aggregate or a window function.');
  };

  if (!groupBy.sets && isAll(groupBy.keys, place)) {
    for (const { expr } of list.resolveAll()) if (canBeKey(expr)) add(expr);
  } else {
    groupBy.keys.forEach(addWritten);
  }
  const sets = groupBy.sets?.map((set) => set.map(addWritten));
  const isOwn = idsOf(place.scope.entries.map(({ column }) => column));
  const bindings = keys.map((expr) =>
    bindingOf({ name: expr.kind === 'attribute' && isOwn.has(expr.id) ? expr.name : 'group key', expr }),
  );
  grouping.groupBy(bindings, sets);
}
