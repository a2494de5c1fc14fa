import { FuseframeError } from '../../runtime/errors.ts';
import type { WindowSyntax } from '../analyzer/syntax.ts';
import type { Frame } from '../ir/expression.ts';
import { invalidArgument, oneColumn, sortKeys } from './arguments.ts';
import type { SortKey, SortNames, WindowLike } from './column.ts';
import type { ArgumentNames, ColumnOrName, Reference } from './value-types.ts';

declare const edge: unique symbol;

/** One end of a partition, as the bound of a frame. */
export type Unbounded<Side extends 'preceding' | 'following'> = number & { readonly [edge]: Side };

type IsNegative<Bound extends number> = `${Bound}` extends `-${string}` ? true : false;

/** Whether a frame with these bounds can leave out the current row. A bound that is not a literal may be anything. */
type MayBeEmpty<Start extends number, End extends number> = [
  Start extends 0 | Unbounded<'preceding'> ? false : IsNegative<Start> extends true ? false : true,
  End extends Unbounded<'following'> ? false : [End & -0.5] extends [never] ? IsNegative<End> : true,
] extends [false, false]
  ? false
  : boolean;

function frameOf(unit: Frame['unit'], start: number, end: number): Frame {
  const step = `${unit}Between()`;
  for (const bound of [start, end] as unknown[]) {
    const isValid = typeof bound === 'number' && (unit === 'rows' ? Math.trunc(bound) === bound : !Number.isNaN(bound));
    if (!isValid) throw invalidArgument(step, unit === 'rows' ? 'whole numbers' : 'numbers', bound);
  }
  if (start > end || start === Infinity || end === -Infinity) {
    throw new FuseframeError('INVALID_ARGUMENT', `The frame of ${step} cannot start at ${start} and end at ${end}.`);
  }
  return { unit, start: start + 0, end: end + 0 };
}

/** The rows that a window function sees for each row. */
export class WindowSpec<out Names extends Reference = never, out Empty extends boolean = false> implements WindowLike<
  Names,
  Empty
> {
  /** Only for the type checker. */
  declare readonly '~window': [Names, Empty];
  /** @internal */
  readonly syntax: WindowSyntax;

  /** @internal */
  constructor(syntax: WindowSyntax = { partitionBy: [], orderBy: [], frame: undefined }) {
    this.syntax = syntax;
  }

  /** Keeps each row's window to the rows with the same keys. */
  partitionBy<const Keys extends readonly ColumnOrName[]>(
    ...keys: Keys
  ): WindowSpec<Names | ArgumentNames<Keys[number]>, Empty> {
    return new WindowSpec({ ...this.syntax, partitionBy: keys.flat().map((key) => oneColumn(key, 'partitionBy()')) });
  }

  /** Orders each partition. The frame is then, by default, from its start through the rows that tie with the row. */
  orderBy<const Keys extends readonly SortKey[]>(...keys: Keys): WindowSpec<Names | SortNames<Keys[number]>, Empty> {
    return new WindowSpec({ ...this.syntax, orderBy: sortKeys(keys, 'orderBy()') });
  }

  /** A frame counted in rows: -1 is the row before, and both ends are included. */
  rowsBetween<Start extends number, End extends number>(
    start: Start,
    end: End,
  ): WindowSpec<Names, MayBeEmpty<Start, End>> {
    return new WindowSpec({ ...this.syntax, frame: frameOf('rows', start, end) });
  }

  /** A frame of the rows whose sort key is within these offsets of the row's own. For a date they are days. */
  rangeBetween<Start extends number, End extends number>(
    start: Start,
    end: End,
  ): WindowSpec<Names, MayBeEmpty<Start, End>> {
    return new WindowSpec({ ...this.syntax, frame: frameOf('range', start, end) });
  }
}

/** Starts a window, as in `Window.partitionBy(c.key).orderBy(c.time)`. By itself it is the whole frame. */
export const Window: WindowSpec & {
  /** The first row of the partition. */
  readonly unboundedPreceding: Unbounded<'preceding'>;
  /** The last row of the partition. */
  readonly unboundedFollowing: Unbounded<'following'>;
  /** The row itself, or in a range frame the rows that tie with it. */
  readonly currentRow: 0;
} = Object.assign(new WindowSpec(), {
  unboundedPreceding: -Infinity as Unbounded<'preceding'>,
  unboundedFollowing: Infinity as Unbounded<'following'>,
  currentRow: 0 as const,
});
