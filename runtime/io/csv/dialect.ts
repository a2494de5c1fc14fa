import type { Dialect } from '../cells/format.ts';
import type { CsvOptions } from '../options.ts';
import { columnFamilies, countTitleRows } from './header.ts';
import { type Head, type SampleRow, sampleRows, usualWidth } from './sample.ts';

/** Rarest in text first, which settles a tie. */
const DELIMITERS = ['\t', ';', '|', ','];

/** A delimiter with the options' quotes, or the usual ones. */
export function plainDialect(delimiter: string, { quote = '"', escape, trim = false }: CsvOptions): Dialect {
  return { delimiter, trim, quote, backslashes: escape === '\\' };
}

/** Backslashes are escapes only if they come before quotes, and the rows make sense in no other way. */
function withEscapes(head: Head, dialect: Dialect): Dialect {
  const isSound = (rows: readonly SampleRow[]): boolean => rows.every(({ broken }) => !broken);
  const rows = sampleRows(head, dialect);
  if (isSound(rows) || !rows.some(({ fields }) => fields.some((text) => text.includes(`\\${dialect.quote}`))))
    return dialect;
  const other = { ...dialect, backslashes: true };
  return isSound(sampleRows(head, other)) ? other : dialect;
}

function dialectOf(head: Head, delimiter: string, options: CsvOptions): Dialect {
  const plain = plainDialect(delimiter, options);
  const dialect = options.escape === undefined ? withEscapes(head, plain) : plain;
  if (options.trim !== undefined || delimiter === ' ') return { ...dialect, trim: options.trim ?? true };
  const rows = sampleRows(head, dialect).filter(({ fields }) => fields.length > 1);
  // Most rows, not all: a padded row may end in an empty field, or have a delimiter within quotes.
  return {
    ...dialect,
    trim: rows.length > 0 && rows[0].padded && rows.filter((row) => row.padded).length * 2 >= rows.length,
  };
}

/** Spaces part words too, so they count as delimiters only in an even table with a column of numbers. */
function isSpaced(head: Head, options: CsvOptions): boolean {
  const rows = sampleRows(head, { ...plainDialect(' ', options), trim: true });
  const { width, share } = usualWidth(rows);
  return width > 1 && share === 1 && columnFamilies(rows.slice(1), width).includes('number');
}

/** Finds the delimiter that cuts the first rows most evenly. `note` hears of a choice that may be wrong. */
export function detectDialect(head: Head, name: string, options: CsvOptions, note: (message: string) => void): Dialect {
  if (options.delimiter !== undefined) return dialectOf(head, options.delimiter, options);
  const candidates = DELIMITERS.map((delimiter) => {
    const dialect = dialectOf(head, delimiter, options);
    const rows = sampleRows(head, dialect);
    const { share } = usualWidth(rows.filter(({ fields }) => fields.length > 1));
    const cut = rows.filter(({ fields }) => fields.length > 1).length / (rows.length || 1);
    const fromTop = rows.length > 0 && rows[countTitleRows(rows)].fields.length > 1;
    return { dialect, score: share * cut, strays: rows.filter(({ stray }) => stray).length, fromTop };
  }).sort((a, b) => b.score - a.score || a.strays - b.strays);
  const best = candidates.find(({ fromTop }) => fromTop);
  if (best) return best.dialect;

  const fallback = /\.(tsv|tab)$/i.test(name) ? '\t' : ',';
  if (fallback === ',' && isSpaced(head, options)) {
    note("the columns seem to be separated by spaces. To read whole lines, set delimiter to ','.");
    return dialectOf(head, ' ', options);
  }
  const { dialect, score } = candidates[0];
  if (score > 0.5 && dialect.delimiter !== fallback) {
    const delimiter = JSON.stringify(dialect.delimiter);
    note(`read as one column, since the first row has no ${delimiter}. If that row is a title, set skipLines.`);
  }
  return dialectOf(head, fallback, { ...options, trim: options.trim ?? false });
}
