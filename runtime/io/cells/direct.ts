import type { Lane } from '../../columns/vector.ts';
import type { Cells } from './cells.ts';
import type { Dictionary } from './dictionary.ts';

// A generated parser converts the usual spelling of a column as it passes, with no cell in between. Whatever else it
// meets there it leaves as a pending cell, for the code that reads cells.

/** The kinds that a generated parser converts. `word` is a string as its code in a dictionary. */
export type ValueKind = 'int' | 'long' | 'double' | 'boolean' | 'date' | 'timestamp' | 'word';

/** What a parser is to do with one column of a file. */
export type Direction =
  /** `skip` passes over it, `filled` too but for a pending cell where it is empty, and `cell` sets all its cells. */
  | { readonly kind: 'skip' | 'filled' | 'cell' }
  | {
      readonly kind: ValueKind;
      /** The byte of the decimal mark. */
      readonly mark: number;
      /** Without it, the values are only checked. */
      readonly values: Lane | undefined;
      /** Without it, an empty cell is pending. */
      readonly nulls: Uint8Array | undefined;
      readonly dictionary?: Dictionary | undefined;
    };

export const SKIP: Direction = { kind: 'skip' };
export const CELL: Direction = { kind: 'cell' };

/**
 * Adds records from `start` for as long as they are plain: on one line, not empty, and with one field to a column.
 * Returns the start of the first that is not, which is left to the lexer.
 */
export type RowParser = (cells: Cells, start: number, end: number, firstLine: number) => number;

/** The bytes that give a file its shape. One that the file has no use for is `NO_BYTE`. */
export interface Punctuation {
  readonly delimiter: number;
  readonly quote: number;
  /** What comes before a quote inside quotes, unless that is another quote. */
  readonly escape: number;
}

/** What a parser's code depends on of a direction. */
export interface Shape {
  readonly kind: Direction['kind'];
  readonly mark?: number;
  readonly hasNulls?: boolean;
  readonly hasValues?: boolean;
}

/** A parser as it is sent to a worker. */
export interface ParserText {
  readonly code: string;
  readonly shapes: readonly Shape[];
}

/** A parser, and what it does with each column: what it was asked to, or else `CELL`. */
export interface Generated {
  readonly parse: RowParser;
  readonly directions: readonly Direction[];
  readonly text: ParserText;
}

/**
 * Makes the parser for these columns of an input of so many bytes, if that is known. Undefined where it would not pay,
 * or where `eval` is banned.
 */
export type GenerateParser = (
  punctuation: Punctuation,
  directions: readonly Direction[],
  bytes: number | undefined,
) => Generated | undefined;
