import { describeValue, FuseframeError } from '../../../runtime/errors.ts';
import { type DataType, typeName, types } from '../../../runtime/types.ts';
import { call } from '../../analyzer/calls.ts';
import { literalOf } from '../../analyzer/literals.ts';
import { projectTo } from '../../analyzer/projection.ts';
import { scopeOf } from '../../analyzer/scope.ts';
import { comparisonType, isFloating, isNumeric, isOpen } from '../../functions/type-rules.ts';
import { type Attribute, type Expr, literal } from '../../ir/expression.ts';
import { isMixed } from '../../ir/mixed-values.ts';
import { filter, type Plan } from '../../ir/plan.ts';
import { quote } from '../../ir/suggest.ts';
import { valueAs } from '../../sql/plan/constants.ts';
import { checkOptions, invalidArgument, isPlainObject, namedAttributes, oneOf, rowCount } from '../arguments.ts';

// As in Spark, a value is missing if it is null or NaN.

/** Which rows `dropNa` leaves out. */
export interface DropNaOptions<Name extends string = string> {
  /** Those that lack `any` of the values, which is the default, or `all` of them. */
  readonly how?: 'any' | 'all';
  /** Those that have fewer values than this. It comes before `how`. */
  readonly thresh?: number;
  /** The columns to look at, if not all. */
  readonly subset?: readonly Name[];
}

const asUnknown = (value: Expr): Expr => call('cast', [value], { target: types.unknown });

/** The NaN that a column of this type can hold. */
function nanOf(type: DataType): Expr | undefined {
  if (type.kind === 'unknown') return asUnknown(literal(NaN, types.double));
  return isFloating(type) ? literal(NaN, type) : undefined;
}

function isPresent(column: Attribute): Expr {
  const [isNotNull, nan] = [call('isnotnull', [column]), nanOf(column.type)];
  return nan ? call('and', [isNotNull, call('!=', [column, nan])]) : isNotNull;
}

/** By halves, so that a wide frame makes no deep expression. */
function countTrue(tests: readonly Expr[]): Expr {
  if (tests.length < 2) return call('cast', [tests.at(0) ?? literal(false, types.boolean)], { target: types.double });
  const half = tests.length >> 1;
  return call('+', [countTrue(tests.slice(0, half)), countTrue(tests.slice(half))]);
}

export function planDropNa(input: Plan, options: DropNaOptions): Plan {
  checkOptions(options, ['how', 'thresh', 'subset'], 'dropNa()');
  const { how = 'any', thresh, subset } = options;
  const tests = (subset === undefined ? input.output : namedAttributes([subset], input, 'dropNa()')).map(isPresent);
  const usual = oneOf(how, ['any', 'all'], "dropNa()'s how") === 'any' ? tests.length : 1;
  const least = thresh === undefined ? usual : rowCount(thresh, "dropNa()'s thresh", 'values');
  return filter(input, least === tests.length ? tests : [call('>=', [countTrue(tests), literal(least, types.double)])]);
}

/** The column with a value in place of its missing ones. It keeps its type, so 1.5 fills whole numbers with 1. */
function filled(column: Attribute, value: unknown): Expr {
  const { name, type } = column;
  if (value === null || value === undefined) throw invalidArgument('fillNa()', 'a value to fill with', value);
  const given = literalOf(value);
  const present = nanOf(type) ? call('when', [isPresent(column), column]) : column;
  if (isOpen(type)) return call('coalesce', [present, given]);
  const held = comparisonType([type, given.type]) && valueAs(given, type);
  if (held === null || held === undefined) {
    throw new FuseframeError(
      'TYPE_MISMATCH',
      `fillNa() cannot put ${describeValue(value)} in column ${quote(name)} (${typeName(type)}).`,
    );
  }
  // Text is read in the query's zone, which is not known yet. The literal after it shows that the result is never null.
  const zoned = type.kind === 'timestamp' && typeof value === 'string' ? [call('cast', [given], { target: type })] : [];
  return call('coalesce', [present, ...zoned, literal(held, type)]);
}

/** A function's untyped results, where the value is for all columns of its kind. A NaN shows that kind, and a null does not. */
function filledIfAlike(column: Attribute, value: unknown): Expr {
  const [given, name] = [literalOf(value), quote(column.name)];
  const message =
    `fillNa(${describeValue(value)}) cannot tell whether to fill the null in column ${name}, whose type is unknown. ` +
    `Name the columns, as in fillNa(${describeValue(value)}, ['a', 'b']), or give ${name} a type, by cast() or returns.`;
  const present = column.nullable ? call('expect value', [column, literal(message, types.string)]) : column;
  return isNumeric(given.type)
    ? call('when', [call('=', [present, nanOf(column.type) as Expr]), asUnknown(given), present])
    : present;
}

/** The value for each column that is to be filled. */
function fillings(input: Plan, value: unknown, subset: unknown): [Attribute, unknown][] {
  if (subset === undefined && isPlainObject(value))
    return Object.entries(value).map(([name, each]) => [scopeOf(input).find(name), each]);
  if (subset !== undefined) return namedAttributes([subset], input, 'fillNa()').map((column) => [column, value]);
  if (!['number', 'bigint', 'string', 'boolean'].includes(typeof value))
    throw invalidArgument(
      'fillNa()',
      'a number, a string, a boolean, or an object with a value for each column',
      value,
    );
  const { type } = literalOf(value);
  return input.output
    .filter((column) => (isNumeric(type) ? isNumeric(column.type) : column.type.kind === type.kind))
    .map((column) => [column, value]);
}

export function planFillNa(input: Plan, value: unknown, subset: unknown): Plan {
  const exprs = new Map(fillings(input, value, subset).map(([column, each]) => [column, filled(column, each)]));
  const untyped = input.output.filter(({ type }) => type.kind === 'unknown' && !isMixed(type));
  if (subset === undefined && !isPlainObject(value))
    for (const column of untyped) exprs.set(column, filledIfAlike(column, value));
  return projectTo(
    input,
    input.output.map((column) => ({
      name: column.name,
      expr: exprs.get(column) ?? column,
    })),
  );
}
