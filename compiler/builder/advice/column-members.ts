import { functionNames } from '../../functions/catalog.ts';
import { adviceTable, isIndex, loosely, type Missing, respelt } from './missing-members.ts';

// What users of JavaScript's values and of other libraries look for on a column, or in `F`.

const METHODS = 'add sub mul div mod neg eq neq lt lte gt gte eqNullSafe between isIn isNull isNotNull and or not';

/** The methods of a column that give another. */
export const COLUMN_METHODS: ReadonlySet<string> = new Set(
  `${METHODS} like ilike rlike get getField cast tryCast where over when otherwise`.split(' '),
);

/** Built-ins that only SQL calls by name. */
const NOT_IN_F = /^(in|regexp|regexp_like|named_struct|percentile_cont|percentile_disc)$/;

/** The built-in that a name stands for, as `F` spells it. */
function builtInNamed(name: string): string | undefined {
  const found = functionNames().find((each) => /^\w+$/.test(each) && loosely(each) === loosely(name));
  if (found === undefined || NOT_IN_F.test(found)) return undefined;
  return found.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** Whether `F` has a function of this name that makes a column. */
export function isMemberOfF(name: string): boolean {
  return /^(col|lit|expr|when)$/.test(name) || builtInNamed(name) !== undefined;
}

const valueAdvice = adviceTable({
  length: 'Use F.length(column) for text, or F.size(column) for an array.',
  'str dt': 'Its functions are in F, as in F.upper(c.name) and F.year(c.day).',
});

const methodAdvice = adviceTable({
  'alias as': 'A column is named by its key, as in select((c) => ({ total: c.a.add(c.b) })).',
  'equals equalTo': 'Use eq().',
  'ne notEquals notEqual': 'Use neq().',
  'ge gtEq': 'Use gte().',
  'le ltEq': 'Use lte().',
  greaterThan: 'Use gt().',
  lessThan: 'Use lt().',
  plus: 'Use add().',
  'minus subtract': 'Use sub().',
  'times multiply': 'Use mul().',
  'divide divideBy': 'Use div().',
  isBetween: 'Use between().',
  isna: 'Use isNull().',
  'notna notnull': 'Use isNotNull().',
  'fillna fillNull': 'Use F.coalesce(column, F.lit(value)).',
  astype: "Use cast(), as in cast('int').",
  getItem: 'Use get().',
  else: 'Use F.when(test, value).otherwise(value).',
  'apply map mapElements': 'Wrap the function in udf(), and call that on the column.',
  'unique distinct': "Use select('a').distinct() on the frame.",
  'nunique nUnique': 'Use F.countDistinct(column).',
  'cumsum cumSum rolling': 'Use a window, as in F.sum(c.a).over(Window.orderBy(c.time)).',
  shift: 'Use F.lag(column).over(Window.orderBy(c.time)).',
  toUpperCase: 'Use F.upper(column).',
  toLowerCase: 'Use F.lower(column).',
  includes: "Use F.contains(column, 'text'), or F.arrayContains(column, value).",
  'match test': "Use rlike('pattern').",
  indexOf: "Use F.instr(column, 'text'), which counts from 1.",
  'slice charAt': 'Use F.substring(column, from, length), which counts from 1.',
  replaceAll: 'Use F.replace() or F.regexpReplace().',
  toFixed: 'Use F.round(column, digits).',
  'getFullYear getMonth getDate getHours': 'Use F.year(), F.month(), F.day() or F.hour().',
});

const AS_TEXT = "A column is an expression, not a value. For its values as text, use cast('string').";

export function ofColumn(key: string | symbol, column: object): Missing | undefined {
  if (key === Symbol.iterator)
    return { message: 'A column is an expression, and holds no values. For a row of each element, use F.explode().' };
  if (typeof key === 'symbol' || key === 'then') return undefined;
  if (key === 'toJSON') return { message: AS_TEXT };
  const value = isIndex(key) ? 'Use get(index) for an array, or F.substring() for text.' : valueAdvice(key);
  if (value) return { message: `A column has no ${isIndex(key) ? `[${key}]` : key}. ${value}`, isValue: true };
  const meant = respelt(key, Object.getPrototypeOf(column) as object | null);
  const builtIn = builtInNamed(key);
  const advice = meant ? `Write ${meant}().` : (methodAdvice(key) ?? (builtIn && `Use F.${builtIn}(column, …).`));
  return advice === undefined ? undefined : { message: `A column has no ${key}(). ${advice}` };
}

/** What to write for a member that `F` lacks. */
export function functionAdvice(name: string): string {
  if (COLUMN_METHODS.has(name)) return `It is a method, as in c.a.${name}(…).`;
  const builtIn = builtInNamed(name);
  return builtIn ? `Write F.${builtIn}().` : (methodAdvice(name) ?? "Its functions are Spark's, in camelCase.");
}
