import { counted, malformed } from '../messages.ts';
import type { Mode } from '../options.ts';

/** What was wrong with a stretch of a file. */
export interface Tally {
  readonly row: number;
  readonly value: number;
  readonly emptyRows: number;
  /** The message of the first problem. */
  readonly first: string | undefined;
}

/** Applies the `mode` option to what one pass over a file finds wrong, and counts it. */
export class Problems {
  readonly mode: Mode;
  readonly #file: string;
  readonly #counts = { row: 0, value: 0 };
  #first: string | undefined;
  #emptyRows = 0;

  constructor(file: string, mode: Mode = 'failfast') {
    this.#file = file;
    this.mode = mode;
  }

  /** Throws, unless the mode is lenient. Returns whether the row is kept. */
  report(what: 'row' | 'value', describe: () => string): boolean {
    if (this.mode === 'failfast') {
      throw malformed(`${describe()} To read past such rows, set mode to 'permissive' or 'dropmalformed'.`);
    }
    this.#first ??= describe();
    this.#counts[what]++;
    return this.mode === 'permissive';
  }

  skipEmptyRow(): void {
    this.#emptyRows++;
  }

  /** Hands over the problems so far, and starts again from none. */
  take(): Tally {
    const tally = { ...this.#counts, emptyRows: this.#emptyRows, first: this.#first };
    this.#counts.row = this.#counts.value = this.#emptyRows = 0;
    this.#first = undefined;
    return tally;
  }

  /** Whether it can add a tally whose message has a wrong line, since that message would not be shown. */
  takes({ first }: Tally): boolean {
    return first === undefined || this.#first !== undefined;
  }

  add({ row, value, emptyRows, first }: Tally): void {
    this.#counts.row += row;
    this.#counts.value += value;
    this.#emptyRows += emptyRows;
    this.#first ??= first;
  }

  warnings(): string[] {
    const { row, value } = this.#counts;
    const warnings: string[] = [];
    if (this.#first !== undefined) {
      const deeds =
        this.mode === 'dropmalformed'
          ? [`dropped ${counted(row + value, 'malformed row')}`]
          : [
              value > 0 && `read ${counted(value, 'bad value')} as null`,
              row > 0 && `kept what could be read of ${counted(row, 'malformed row')}`,
            ];
      warnings.push(`${this.#file}: ${deeds.filter(Boolean).join(' and ')}. For example, ${this.#first}`);
    }
    if (this.#emptyRows > 0) {
      const rows = counted(this.#emptyRows, 'empty row');
      warnings.push(`${this.#file}: skipped ${rows}. To read such rows as nulls, set keepEmptyRows.`);
    }
    return warnings;
  }
}
