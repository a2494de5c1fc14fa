import type { TextSource } from '../input/text.ts';
import type { CsvOptions } from '../options.ts';
import type { Cells } from './cells.ts';
import type { Direction, ParserText } from './direct.ts';
import type { Problems } from './problems.ts';

/** Finds the cells of one pass over a file. */
export interface Tokenizer {
  readonly cells: Cells;
  /** The line at the offset that `tokenize` last returned. */
  line: number;
  /** The generated parser that it uses. */
  readonly parserText?: ParserText | undefined;
  /**
   * Adds the whole records between `start` and `end` of `cells.bytes` while they fit, and returns where it stopped.
   * The byte at `end` is a line feed that is not part of the file, so loops need no bounds check.
   */
  tokenize(start: number, end: number, final: boolean): number;
  /** Takes a direction for each column, for the next batch on. Returns those it will follow; undefined if it sets all cells. */
  direct?(directions: readonly Direction[]): readonly Direction[] | undefined;
}

/** How the fields of a CSV file are written. */
export interface Dialect {
  readonly delimiter: string;
  /** Whether spaces around a field are padding. With a space as the delimiter, a run of them is then one. */
  readonly trim: boolean;
  /** Empty where quotes are ordinary text. */
  readonly quote: string;
  /** Whether a backslash comes before a quote inside quotes, and not another quote. */
  readonly backslashes: boolean;
}

/** An opened text file: all that inference and scans need to know of its format. */
export interface TextFile {
  /** From the first record on. */
  readonly body: TextSource;
  readonly options: CsvOptions;
  /** The name of each column of the cells. A pass may add to them. */
  readonly names: readonly string[];
  /** Whether the syntax tells strings from numbers, as JSON's does. */
  readonly typed: boolean;
  readonly delimiter?: string;
  /** What makes a CSV file's tokenizer. A row may leave out the columns after the first `required`. */
  readonly syntax?: { readonly dialect: Dialect; readonly required: number };
  tokenizer(problems: Problems): Tokenizer;
  /** A cell as a column of type `unknown` holds it. */
  jsValue(cells: Cells, cell: number): unknown;
}
