import type { DateOrder, DecimalMark } from '../options.ts';

/** How a column writes what differs between countries. Where a part is not known, text that needs it is refused. */
export interface Spelling {
  /** With `either`, a number is read if only one of the marks makes sense of it. Unset, commas are refused. */
  readonly decimal: DecimalMark | 'either' | undefined;
  readonly dateOrder: DateOrder | undefined;
}

const NULL_WORDS = ['NA', 'N/A', 'n/a', '#N/A', 'NULL', 'null', 'Null', 'None', '\\N'];

/** The trimmed cells that are null in a column of numbers, dates or booleans. */
export function nullWords(given: readonly string[] = NULL_WORDS): ReadonlySet<string> {
  return new Set(['', ...given.map((word) => word.trim())]);
}
