import { FuseframeError } from '../../../runtime/errors.ts';
import { typeName } from '../../../runtime/types.ts';
import { call } from '../../analyzer/calls.ts';
import { asGenerator, Generators } from '../../analyzer/generators.ts';
import type { SessionFunction } from '../../analyzer/look-up.ts';
import { Resolver } from '../../analyzer/resolve.ts';
import type { Syntax } from '../../analyzer/syntax.ts';
import { generators } from '../../functions/generators/index.ts';
import { commonType } from '../../functions/type-rules.ts';
import { type Attribute, bind } from '../../ir/expression.ts';
import { type Plan, project, range } from '../../ir/plan.ts';
import { didYouMean, quote } from '../../ir/suggest.ts';
import type { Relation } from '../ast.ts';
import { wholeNumber } from './constants.ts';
import { type Bound, type Context, NO_COLUMNS, placeIn } from './context.ts';

/** Loops count rows in 32 bits. */
const LONGEST_RANGE = 2 ** 31 - 1;

function makesRows(own: SessionFunction | undefined): boolean {
  return own?.kind === 'tableFunction' || own?.kind === 'sqlTable';
}

export function oneRow(): Bound {
  return { plan: range(1), scope: NO_COLUMNS };
}

/** Whether a name in FROM is the built-in `range`, which a session's table function hides. */
export function isRange(name: string, { functions }: Context): boolean {
  return name === 'range' && !makesRows(functions.get(name));
}

export function planRange(args: readonly Syntax[], context: Context): Plan {
  if (args.length < 1 || args.length > 4)
    throw new FuseframeError('INVALID_QUERY', 'range takes an end, or a start, an end and perhaps a step.');
  const numbers = args.map((arg) => wholeNumber(context, arg, 'range'));
  const [start, end, step = 1] =
    numbers.length === 1 ? [0, ...numbers] : (numbers as (number | undefined)[] as [number, number, number?]);
  if (step === 0) throw new FuseframeError('INVALID_QUERY', 'The step of a range cannot be 0.');
  const count = Math.max(0, Math.ceil((end - start) / step));
  if (count > LONGEST_RANGE) throw new FuseframeError('UNSUPPORTED', 'A range of 2^31 rows or more is not supported.');
  return range(count, 'id', start, step);
}

export function planValues(rows: readonly (readonly Syntax[])[], context: Context): Plan {
  const { resolve } = new Resolver(placeIn(context, NO_COLUMNS, 'VALUES'));
  const odd = rows.findIndex(({ length }) => length !== rows[0].length);
  if (odd >= 0)
    throw new FuseframeError(
      'INVALID_QUERY',
      `Row ${odd + 1} of VALUES has ${rows[odd].length} values, and the first has ${rows[0].length}.`,
    );
  const numbers = range(rows.length, 'row');
  const columns = rows[0].map((_, at) => {
    const values = rows.map((row) => resolve(row[at]));
    if (commonType(values.map(({ type }) => type)))
      return bind(`col${at + 1}`, call('pick one', [numbers.column, ...values]));
    const found = [...new Set(values.map(({ type }) => typeName(type)))].join(' and ');
    throw new FuseframeError('TYPE_MISMATCH', `Column ${at + 1} of VALUES has both ${found}. Cast them to one type.`);
  });
  return project(
    numbers,
    columns,
    columns.map(({ column }) => column),
  );
}

/** The input's rows, repeated for what a generator makes of each, and the columns that it adds. */
export function planGenerator(
  input: Bound,
  { name, args, sql }: Extract<Relation, { kind: 'function' }>,
  isOuter: boolean,
  context: Context,
): { plan: Plan; columns: Attribute[] } {
  const generator = asGenerator({ kind: 'call', name, calledAs: name, args, sql }, context);
  if (!generator) {
    const known = [
      'range',
      ...[...context.functions].flatMap(([each, own]) => (makesRows(own) ? each : [])),
      ...generators.map((each) => each.name),
    ];
    throw new FuseframeError(
      'UNKNOWN_FUNCTION',
      `There is no table function named ${quote(name)}.${didYouMean(name, known)}`,
    );
  }
  const made = new Generators();
  const columns = made.add(generator, placeIn(context, input.scope, name), isOuter);
  return { plan: made.over(input.plan), columns };
}
