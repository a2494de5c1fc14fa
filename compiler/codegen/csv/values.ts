import type { Expression, Identifier, Statement } from 'estree';
import { MINUS, ZERO } from '../../../runtime/io/ascii.ts';
import type { Punctuation, ValueKind } from '../../../runtime/io/cells/direct.ts';
import { DATE_LENGTH } from '../../../runtime/io/text/scan-moment.ts';
import { POWERS } from '../../../runtime/io/text/scan-number.ts';
import { CONTROLS, HIGH_BITS, ONES } from '../../../runtime/io/text/stops.ts';
import { js, statements } from '../../emit/template.ts';

// The code that reads the usual spelling of each kind of value. It starts with `at` and `first` at the value's first
// byte, and leaves `at` after its last. Bytes are taken four at a time, so that the length costs few branches.

/** What the code for a value may depend on. */
export interface Site {
  /** The byte of the decimal mark. */
  readonly mark: number;
  /** The byte that ends the value, four times. */
  readonly stops: Expression;
  readonly dictionary: () => Identifier;
  /** Inference only asks whether a value can be read. */
  readonly isKept: boolean;
}

export interface Conversion {
  readonly code: readonly Statement[];
  /** Whether `value` holds what the bytes spell. */
  readonly isRead: Expression;
  readonly value: Expression;
}

const FIRST_MARKED = js`(31 - Math.clz32(marks & (0 - marks))) >> 3`;

/** Moves `at` to the next stop, as `findStop` does. V8 would inline that in only the first few columns. */
export function toStop(stops: Expression): Statement[] {
  return statements`for (;; at = (at + 4) | 0) {
    const word = view.getInt32(at, true);
    const other = word ^ ${stops};
    const marks = ((((other - ${ONES}) | 0) & ~other) | (((word - ${CONTROLS}) | 0) & ~word)) & ${HIGH_BITS};
    if (marks !== 0) { at = (at + ${FIRST_MARKED}) | 0; break; }
  }`;
}

/**
 * Moves `at` past some fields by counting their delimiters, so that no field waits for the end of the one before it.
 * Where there is a quote or a control character among them, it runs `otherwise` in its place.
 */
export function pastFields(count: number, { delimiter, quote }: Punctuation, otherwise: Statement[]): Statement[] {
  return statements`{
    let left = ${count}, next = at, marks = 0, odd = 0;
    for (;; next = (next + 4) | 0) {
      const word = view.getInt32(next, true);
      const other = word ^ ${Math.imul(delimiter, ONES)}, quotes = word ^ ${Math.imul(quote, ONES)};
      marks = ~(((other & ${~HIGH_BITS}) + ${~HIGH_BITS}) | other) & ${HIGH_BITS};
      odd = ((((quotes - ${ONES}) | 0) & ~quotes) | (((word - ${CONTROLS}) | 0) & ~word)) & (marks ^ ${HIGH_BITS});
      const found = Math.imul(marks >>> 7, ${ONES}) >>> 24;
      if (found >= left || odd !== 0) break;
      left = (left - found) | 0;
    }
    for (; left > 1 && marks !== 0; left--) marks &= (marks - 1) | 0;
    if (marks !== 0 && (odd & (marks ^ ((marks - 1) | 0))) === 0) at = (next + ${FIRST_MARKED} + 1) | 0;
    else { ${otherwise} }
  }`;
}

/** Appends the digits from `at` to `value`. Two multiplications gather the digits of a word, in pairs and then all four. */
const DIGITS = statements`for (;;) {
  let word = view.getInt32(at, true) ^ ${ZERO * ONES};
  const marks = ((word + ${0x76 * ONES}) | word) & ${HIGH_BITS};
  if (marks === 0) {
    value = value * 10000 + (Math.imul((Math.imul(word, 2561) >>> 8) & 0x00ff00ff, 6553601) >>> 16);
    at = (at + 4) | 0;
    continue;
  }
  const count = ${FIRST_MARKED};
  word = (word << 8) << (24 - count * 8);
  value = value * POWERS[count] + (Math.imul((Math.imul(word, 2561) >>> 8) & 0x00ff00ff, 6553601) >>> 16);
  at = (at + count) | 0;
  break;
}`;

const SIGN = statements`const digits = bytes[at] === ${MINUS} ? (at = (at + 1) | 0) : at;`;

/** `isLone` is computed for every value, since V8 drops optimised code at the first test that it has never seen made. */
function afterWhole(mark: number | undefined): Statement[] {
  return statements`const point = at, isLone = point === ${mark === undefined ? js`first` : js`digits`} + 1;`;
}

/** Leading zeros and `-0` are left pending, since they tell inference that the column is not of whole numbers. */
const STARTS_WELL = js`point > digits && (bytes[digits] !== ${ZERO} || isLone)`;

function number(most: number, mark?: number): Conversion {
  const fraction =
    mark === undefined
      ? []
      : statements`if (bytes[at] === ${mark}) {
          at = (at + 1) | 0;
          ${DIGITS};
          const places = at - point - 1;
          if (places === 0 || places >= ${POWERS.length}) value = NaN;
          else if (value <= ${Number.MAX_SAFE_INTEGER}) value /= POWERS[places];
          else value = longQuotient(bytes, digits, at, POWERS[places]);
        }`;
  return {
    code: statements`${SIGN}; let value = 0; ${DIGITS}; ${afterWhole(mark)}; ${fraction};`,
    isRead: js`${STARTS_WELL} && value <= ${most}`,
    value: js`digits === first ? value : -value`,
  };
}

const PAST_DIGITS = statements`for (;; at = (at + 4) | 0) {
  const word = view.getInt32(at, true) ^ ${ZERO * ONES};
  const marks = ((word + ${0x76 * ONES}) | word) & ${HIGH_BITS};
  if (marks !== 0) { at = (at + ${FIRST_MARKED}) | 0; break; }
}`;

/** A fraction with no more digits than this is neither too large nor too small for a double. */
const LONGEST_FRACTION = 300;

/** Tells whether `number` would read a value, mostly by its length alone. */
function checkedNumber(most: number, mark?: number): Conversion {
  const fits = js`point - digits < ${String(most).length} || wholeOf(bytes, digits, point) <= ${most}`;
  const fraction =
    mark === undefined ? [] : statements`if (bytes[at] === ${mark}) { at = (at + 1) | 0; ${PAST_DIGITS}; }`;
  const isSound =
    mark === undefined ? fits : js`at === point ? ${fits} : at > point + 1 && at - digits < ${LONGEST_FRACTION}`;
  return {
    code: statements`${SIGN}; ${PAST_DIGITS}; ${afterWhole(mark)}; ${fraction};`,
    isRead: js`${STARTS_WELL} && ${isSound}`,
    value: js`0`,
  };
}

function scanned({ stops }: Site, scan: Expression, isRead = js`value === value`): Conversion {
  return { code: statements`${toStop(stops)}; const value = ${scan};`, isRead, value: js`value` };
}

export const CONVERSIONS: Readonly<Record<ValueKind, (site: Site) => Conversion>> = {
  int: ({ isKept }) => (isKept ? number : checkedNumber)(2 ** 31 - 1),
  long: ({ isKept }) => (isKept ? number : checkedNumber)(Number.MAX_SAFE_INTEGER),
  double: ({ mark, isKept }) => (isKept ? number : checkedNumber)(Number.MAX_SAFE_INTEGER, mark),
  boolean: (site) => scanned(site, js`scanBoolean(view, first, at)`, js`value >= 0`),
  date: () => ({
    code: statements`const value = scanDate(view, at); at = (at + ${DATE_LENGTH}) | 0;`,
    isRead: js`value === value`,
    value: js`value`,
  }),
  timestamp: (site) => scanned(site, js`scanTimestamp(view, first, at)`),
  word: (site) => {
    const dictionary = site.dictionary();
    return {
      code: statements`at = ${dictionary}.read(view, at, ${site.stops}, row) | 0;`,
      isRead: js`at > first`,
      value: js`${dictionary}.code`,
    };
  },
};
