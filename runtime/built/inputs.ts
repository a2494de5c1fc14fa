import { ranges, type RowBatch, type Source } from '../columns/source.ts';
import { describeValue, FuseframeError } from '../errors.ts';
import { isList, isRecord, ownField } from '../values/accept.ts';

/** An input, as generated code reads it. */
export type Opened = Pick<Source, 'inMemory' | 'scan'>;

/** Checks what a caller gave for the input of this name. */
export type Opener = (given: unknown, name: string) => Opened;

type Stream = AsyncIterable<unknown>;

export function expected(what: string, place: string, got: unknown): FuseframeError {
  return new FuseframeError('INVALID_ARGUMENT', `Expected ${what} for ${place}, but got ${describeValue(got)}.`);
}

/** Some rows or columns as one batch. `first` is how many rows came before. */
export function wholeBatch(given: unknown, name: string, columns: readonly string[], first = 0): RowBatch {
  if (Array.isArray(given)) return { start: 0, end: given.length, rows: given, first };
  if (!isRecord(given)) throw expected('an array of rows or an object of columns', name, given);
  let end: number | undefined;
  const arrays = columns.map((column) => {
    const values = ownField(given, column);
    const place = `column ${JSON.stringify(column)} of ${name}`;
    if (!isList(values)) throw expected('an array', place, values);
    if (values.length !== (end ??= values.length)) throw expected(`${end} values`, place, values.length);
    return values;
  });
  return { start: 0, end: end ?? 0, rows: [], arrays, first };
}

/** An input with these columns, read where it lies. Each value is checked as it is read. */
export function inPlace(columns: readonly string[]): Opener {
  return (given, name) => {
    const { batches, [Symbol.asyncIterator]: iterate } = Object(given) as Partial<Stream & { batches: () => Stream }>;
    if (typeof batches !== 'function' && !iterate) {
      const whole = wholeBatch(given, name, columns);
      return {
        inMemory: true,
        *scan() {
          for (const range of ranges(whole.end)) yield { ...whole, ...range };
        },
      };
    }
    return {
      inMemory: false,
      async *scan() {
        let first = 0;
        for await (const part of iterate ? (given as Stream) : (given as { batches: () => Stream }).batches()) {
          const batch = wholeBatch(part, name, columns, first);
          first += batch.end;
          yield batch;
        }
      },
    };
  };
}

/** For an input that a query scans more than once. A stream is kept from the first scan. */
export function rereadable(open: Opener): Opener {
  return (given, name) => {
    const opened = open(given, name);
    if (opened.inMemory) return opened;
    let kept: RowBatch[] | undefined;
    const keep = async (): Promise<RowBatch[]> => {
      const all: RowBatch[] = [];
      // A stream may fill the same arrays again.
      for await (const batch of opened.scan([]) as AsyncIterable<RowBatch>)
        all.push({ ...batch, rows: [...batch.rows], arrays: batch.arrays?.map((array) => Array.from(array)) });
      return all;
    };
    return {
      inMemory: false,
      async *scan() {
        yield* (kept ??= await keep());
      },
    };
  };
}

/** Passes each of a caller's named values through its check, and refuses any other name. */
export function takeNamed<Taken>(
  checks: Readonly<Record<string, (given: unknown, name: string) => Taken>>,
  given: unknown,
  place: string,
): Record<string, Taken> {
  const names = Object.keys(checks);
  const stray = isRecord(given) ? Object.keys(given).find((name) => !names.includes(name)) : '';
  if (stray !== undefined) throw expected(`{ ${names.join(', ')} }`, place, stray || given);
  return Object.fromEntries(names.map((name) => [name, checks[name](ownField(given as object, name), name)]));
}
