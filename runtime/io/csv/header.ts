import type { Field } from '../../types.ts';
import { findName, missingColumn } from '../names.ts';
import { nullWords } from '../text/spelling.ts';
import { BOOLEAN, CODE, DATE, NON_FINITE, NUMBER, TIMESTAMP, traitsOf } from '../text/traits.ts';
import { type SampleRow, usualWidth } from './sample.ts';

type Family = 'none' | 'number' | 'moment' | 'boolean' | 'word';

const NULL_WORDS = nullWords();
const MOST_TITLE_ROWS = 30;
/** Accounts put the latest year first. Numbers that fall by more than this are more likely amounts. */
const LONGEST_STEP_BACK = 10;

function familyOf(text = ''): Family {
  if (NULL_WORDS.has(text)) return 'none';
  const traits =
    traitsOf(text, { decimal: '.', dateOrder: 'mdy' }) | traitsOf(text, { decimal: ',', dateOrder: 'dmy' });
  if (traits & NON_FINITE) return 'none';
  if (traits & (DATE | TIMESTAMP)) return 'moment';
  return traits & (NUMBER | CODE) ? 'number' : traits & BOOLEAN ? 'boolean' : 'word';
}

/** For each of `width` columns, the one family of its values, or `word` if they have several. */
export function columnFamilies(rows: readonly SampleRow[], width: number): Family[] {
  return Array.from({ length: width }, (_, column) => {
    let held: Family = 'none';
    for (const { fields } of rows) {
      const family = familyOf(fields.at(column));
      if (family === 'word' || (family !== 'none' && held !== 'none' && family !== held)) return 'word';
      if (family !== 'none') held = family;
    }
    return held;
  });
}

const isValue = (family: Family): boolean => family !== 'word' && family !== 'none';

const isYear = (text: string): boolean => /^(1[89]|2[01])\d\d$/.test(text);

/** Whether the values in the first row are a run of years, or the positions that pandas writes for unnamed columns. */
function isSeries([{ fields }, ...below]: readonly SampleRow[]): boolean {
  const columns = [...fields.keys()].filter((column) => isValue(familyOf(fields[column])));
  const texts = columns.map((column) => fields[column]);
  if (texts.length < 2) return false;
  if (texts.length >= fields.length - 1 && texts.every((text, at) => text === String(at))) return true;
  if (!texts.every(isYear)) return false;
  // Years above nothing but years are data, as of births and deaths.
  const under = below.flatMap((row) => columns.map((column) => row.fields.at(column) ?? ''));
  if (under.some(isYear) && under.every((text) => isYear(text) || familyOf(text) === 'none')) return false;
  const steps = texts.slice(1).map((text, at) => Number(text) - Number(texts[at]));
  return steps.every((step) => step > 0) || steps.every((step) => step < 0 && step >= -LONGEST_STEP_BACK);
}

const filled = ({ fields }: SampleRow): number => fields.filter(Boolean).length;

/** Whether lone cells, and then a gap, stand above a row that has every name and has rows right below it. */
function isSetApart(rows: readonly SampleRow[], at: number): boolean {
  const { fields, start, end } = rows[at];
  const areLone = rows.slice(0, at).every((row) => filled(row) === 1);
  const isFull = fields.length > 1 && fields.every(Boolean);
  return areLone && isFull && start > rows[at - 1].end && rows.at(at + 1)?.start === end;
}

/** How many rows of titles stand above the header: short or sparse rows, then names over values or after a gap. */
export function countTitleRows(rows: readonly SampleRow[]): number {
  const { width } = usualWidth(rows);
  const at = rows.findIndex((row) => row.fields.length >= width && filled(row) * 2 > width);
  if (at <= 0 || at > MOST_TITLE_ROWS) return 0;
  const own = rows[at].fields.map((text) => familyOf(text));
  const below = rows.slice(at + 1).filter(({ fields }) => fields.length === width);
  if (own.some(isValue)) return below.length > 0 && isSeries([rows[at], ...below]) ? at : 0;
  const isNamed = columnFamilies(below, width).some((family, column) => isValue(family) && own[column] === 'word');
  return isNamed || isSetApart(rows, at) ? at : 0;
}

/** What the first row seems to be. `series` is numbers that are more likely names. */
export function judgeFirstRow(rows: readonly SampleRow[]): 'names' | 'series' | 'values' {
  const { fields } = rows[0];
  const own = fields.map((text) => familyOf(text));
  if (!own.some(isValue)) return 'names';
  const below = columnFamilies(rows.slice(1), fields.length);
  if (below.some((family, at) => isValue(family) && own[at] !== family && own[at] !== 'none')) return 'names';
  if (!own.some((family, at) => isValue(family) && below[at] !== 'word')) return 'names';
  return isSeries(rows) ? 'series' : 'values';
}

/** In a table of nothing but words, a cell of the first row that comes again in its column, as a name seldom does. */
export function recurringName([{ fields }, ...below]: readonly SampleRow[]): string | undefined {
  // Files that were joined end to end repeat their whole header.
  const rows = below.filter((row) => fields.some((text, at) => row.fields.at(at) !== text));
  const found = fields.find((text, at) => text !== '' && rows.some((row) => row.fields.at(at) === text));
  return found !== undefined && !columnFamilies(rows, fields.length).some(isValue) ? found : undefined;
}

export function matchNames(file: string, names: readonly string[], fields: readonly Field[]): number[] {
  return fields.map(({ name }) => {
    const at = findName(names, name);
    if (at >= 0) return at;
    throw missingColumn(file, name, names, ' If those are not its names, set header to false or set skipLines.');
  });
}
