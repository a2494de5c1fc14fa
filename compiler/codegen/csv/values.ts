import type { Expression, Identifier, Statement } from 'estree';
import { MINUS, ZERO } from '../../../runtime/io/ascii.ts';
import type { ValueKind } from '../../../runtime/io/cells/direct.ts';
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
  readonly dictionary: Identifier;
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

/** Leading zeros and `-0` are left pending, since they tell inference that the column is not of whole numbers. */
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
  const isLoneZero = mark === undefined ? js`point === first + 1` : js`point === digits + 1`;
  return {
    code: statements`const digits = bytes[at] === ${MINUS} ? (at = (at + 1) | 0) : at;
      let value = 0;
      ${DIGITS};
      const point = at;
      ${fraction};`,
    isRead: js`point > digits && value <= ${most} && (bytes[digits] !== ${ZERO} || ${isLoneZero})`,
    value: js`digits === first ? value : -value`,
  };
}

function scanned({ stops }: Site, scan: Expression, isRead = js`value === value`): Conversion {
  return { code: statements`${toStop(stops)}; const value = ${scan};`, isRead, value: js`value` };
}

export const CONVERSIONS: Readonly<Record<ValueKind, (site: Site) => Conversion>> = {
  int: () => number(2 ** 31 - 1),
  long: () => number(Number.MAX_SAFE_INTEGER),
  double: ({ mark }) => number(Number.MAX_SAFE_INTEGER, mark),
  boolean: (site) => scanned(site, js`scanBoolean(view, first, at)`, js`value >= 0`),
  date: () => ({
    code: statements`const value = scanDate(view, at); at = (at + ${DATE_LENGTH}) | 0;`,
    isRead: js`value === value`,
    value: js`value`,
  }),
  timestamp: (site) => scanned(site, js`scanTimestamp(view, first, at)`),
  word: ({ stops, dictionary }) => ({
    code: statements`at = ${dictionary}.read(view, at, ${stops}, row) | 0;`,
    isRead: js`at > first`,
    value: js`${dictionary}.code`,
  }),
};
