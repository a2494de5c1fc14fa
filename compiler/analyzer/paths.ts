import { FuseframeError } from '../../runtime/errors.ts';
import { typeName, types } from '../../runtime/types.ts';
import { effectOf } from '../ir/expression-tools.ts';
import { type Expr, literal } from '../ir/expression.ts';
import { PARAMETER_TEXT } from '../ir/lambdas.ts';
import { didYouMean, quote } from '../ir/suggest.ts';
import { call } from './calls.ts';
import { type Place, placesAround } from './place.ts';
import { sameName, unknownColumn } from './scope.ts';
import { errorAt, unsupported } from './span.ts';
import type { StarSyntax } from './syntax.ts';

// SQL's dotted names and stars.

/** What a name refers to, and the parts of the name that are left without its table. */
export interface Found {
  readonly expr: Expr;
  readonly parts: readonly string[];
}

export function fieldOf(struct: Expr, name: string): Expr {
  return call('[]', [struct, literal(name, types.string)], { isSql: true });
}

function findHere({ scope, aliases, parameters = [] }: Place, parts: readonly string[]): Found | undefined {
  const parameter = parameters
    .flatMap((own) => [...own])
    .find(([{ isNamed, name }]) => isNamed && sameName(name, parts[0]));
  if (parameter)
    return { expr: parts.slice(1).reduce<Expr>(fieldOf, parameter[1]), parts: [PARAMETER_TEXT, ...parts.slice(1)] };
  const viaAlias = (): Found | undefined => {
    const expr = aliases?.find(parts[0]);
    const spelt = aliases?.areLateral ? [`lateralAliasReference(${parts.join('.')})`] : parts;
    return expr && { expr: parts.slice(1).reduce(fieldOf, expr), parts: spelt };
  };
  const isQualified = parts.length > 1 && scope.star(parts[0]).some(({ name }) => sameName(parts[1], name));
  // An alias that hides every column is tried first, since the columns of that name may be ambiguous.
  const early = !isQualified && aliases?.hides(undefined) ? viaAlias() : undefined;
  const found = early ? undefined : scope.lookUp(parts);
  if (!found) return early ?? viaAlias();
  const { column, fields } = found;
  const hiding = !isQualified && aliases?.hides(column) ? viaAlias() : undefined;
  return hiding ?? { expr: fields.reduce(fieldOf, column), parts: parts.slice(-fields.length - 1) };
}

/** As Spark spells a column of an outer query in a default name. */
function outerParts({ scope }: Place, written: readonly string[], [name, ...fields]: readonly string[]): string[] {
  const table =
    written.length > fields.length + 1
      ? written[0]
      : scope.entries.find(({ column }) => sameName(name, column.name))?.table;
  return [`outer(${table ?? ''}${table ? '.' : ''}${name})`, ...fields];
}

/** Looks in the place, and then in those of the queries around it. */
export function findPath(place: Place, parts: readonly string[]): Found {
  const places = placesAround(place);
  for (const each of places) {
    const found = findHere(each, parts);
    if (!found) continue;
    if (each === place) return found;
    // The subquery would draw a value of its own.
    if (effectOf(found.expr) === 'volatile')
      throw unsupported(
        undefined,
        `Reading ${quote(parts[0])}, which is not deterministic, in a subquery`,
        'Compute it in a subquery in FROM first.',
      );
    return { ...found, parts: outerParts(each, parts, found.parts) };
  }
  if (parts.length === 1 && sameName('grouping__id', parts[0]) && place.onGrouping)
    return { expr: place.onGrouping('grouping_id', []), parts };
  const bare = parts.join('.').toLowerCase();
  if (bare === 'current_date' || bare === 'current_timestamp') return { expr: call(bare, []), parts: [`${bare}()`] };
  const entries = places.flatMap(({ scope }) => scope.entries);
  const names = entries.map(({ table, column }) =>
    table && parts.length > 1 ? `${table}.${column.name}` : column.name,
  );
  throw unknownColumn(parts.join('.'), [...new Set(names)], parts[parts.length - 1]);
}

function fieldsOf(place: Place, parts: readonly string[]): { name: string; expr: Expr }[] {
  const tables = place.scope.entries.flatMap(({ table }) => table ?? []);
  if (parts.length === 1 && !findHere(place, parts)) {
    throw new FuseframeError(
      'UNKNOWN_VIEW',
      `There is no table or struct named ${quote(parts[0])} here.${didYouMean(parts[0], tables)}`,
    );
  }
  const { expr } = findPath(place, parts);
  if (expr.type.kind === 'struct') return expr.type.fields.map(({ name }) => ({ name, expr: fieldOf(expr, name) }));
  throw new FuseframeError(
    'TYPE_MISMATCH',
    `Only a table or a struct has a *, but ${parts.join('.')} is of type ${typeName(expr.type)}.`,
  );
}

/** The columns that a star stands for. */
export function expandStar(place: Place, { parts, except }: StarSyntax): { name: string; expr: Expr }[] {
  let columns = parts.length <= 1 ? place.scope.star(parts.at(0)) : [];
  for (let { outer } = place; outer && columns.length === 0 && parts.length === 1; outer = outer.outer)
    columns = outer.scope.star(parts[0]);
  if (parts.length === 0 && columns.length === 0)
    throw new FuseframeError('INVALID_QUERY', 'A * needs a FROM clause with columns.');
  const all =
    columns.length > 0 ? columns.map((column) => ({ name: column.name, expr: column })) : fieldsOf(place, parts);
  const dropped = except.flatMap((syntax) => {
    const path = syntax.kind === 'path' ? syntax.parts : [];
    const column = path.length === 2 ? place.scope.lookUp(path)?.column : undefined;
    const matches = all.filter(({ name, expr }) =>
      path.length === 1 ? sameName(path[0], name) : expr === column && sameName(path[1], name),
    );
    if (matches.length === 1) return matches;
    throw errorAt(
      syntax.sql,
      path.length === 1 ? 'UNKNOWN_COLUMN' : 'UNSUPPORTED',
      'EXCEPT takes names that each pick one whole column of the *.',
    );
  });
  return all.filter((item) => !dropped.includes(item));
}
