import { compareDoubles, compareStrings } from '../values/compare.ts';

// What a query tells a source of the rows it will keep. The query still tests every row, so a source may ignore this.

/** A value as its column holds it: a date is days, a decimal has no point. Numbers and bigints compare by value. */
export type Scalar = boolean | number | bigint | string;

/** A test that every row the query keeps has passed. `column` is a position among the source's fields. */
export type Hint =
  | { readonly test: '<' | '<=' | '>' | '>='; readonly column: number; readonly value: Scalar }
  | { readonly test: 'in' | 'not in'; readonly column: number; readonly values: readonly Scalar[] }
  | { readonly test: 'is null' | 'is not null'; readonly column: number }
  | { readonly test: 'or'; readonly cases: readonly (readonly Hint[])[] };

/** What is known of one column in a part of a source. Whatever is left out is unknown. */
export interface Bounds {
  /** No value is less. It need not be one of the values. */
  readonly min?: Scalar | undefined;
  /** No value is greater, but for NaN if `mayBeNaN`. */
  readonly max?: Scalar | undefined;
  readonly mayBeNaN?: boolean | undefined;
  readonly nulls?: 'none' | 'all' | undefined;
}

/** The bounds of a column that has this value in every row. */
export function boundsOfConstant(value: Scalar | null): Bounds {
  return value === null ? { nulls: 'all' } : { min: value, max: value, nulls: 'none' };
}

function order(a: Scalar, b: Scalar): number {
  if (typeof a === 'string') return compareStrings(a, b as string);
  return a < b ? -1 : a > b ? 1 : compareDoubles(Number(a), Number(b));
}

function mayPass(hint: Exclude<Hint, { test: 'or' }>, bounds: Bounds): boolean {
  const { min, max, nulls } = bounds;
  if (hint.test === 'is null') return nulls !== 'none';
  if (nulls === 'all') return false;
  if (bounds.mayBeNaN && mayPass(hint, boundsOfConstant(NaN))) return true;
  const fromMin = (value: Scalar): number => (min === undefined ? -1 : order(min, value));
  const fromMax = (value: Scalar): number => (max === undefined ? 1 : order(max, value));
  switch (hint.test) {
    case '<':
      return fromMin(hint.value) < 0;
    case '<=':
      return fromMin(hint.value) <= 0;
    case '>':
      return fromMax(hint.value) > 0;
    case '>=':
      return fromMax(hint.value) >= 0;
    case 'in':
      return hint.values.some((value) => fromMin(value) <= 0 && fromMax(value) >= 0);
    case 'not in':
      return !hint.values.some((value) => fromMin(value) === 0 && fromMax(value) === 0);
    default:
      return true;
  }
}

/** False only if no row within the bounds can pass every hint, so that the part need not be read. */
export function mayMatch(hints: readonly Hint[], boundsOf: (column: number) => Bounds | undefined): boolean {
  return hints.every((hint) =>
    hint.test === 'or' ? hint.cases.some((all) => mayMatch(all, boundsOf)) : mayPass(hint, boundsOf(hint.column) ?? {}),
  );
}
