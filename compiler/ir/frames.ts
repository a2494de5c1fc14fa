import type { Frame } from './expression.ts';
import type { Numbering } from './numbering.ts';
import type { Window } from './plan.ts';
import { printExpr } from './print-expression.ts';

/** Whether a frame can leave out the current row, and so perhaps every row. */
export function frameMayBeEmpty({ start, end, startOffset, endOffset, exclude }: Frame): boolean {
  // An infinite offset from an infinite key is NaN.
  const isWild = [startOffset, endOffset].some((offset) => offset && !Number.isFinite(Number(offset.value)));
  return start > 0 || end < 0 || isWild || (exclude !== undefined && exclude !== 'ties');
}

export function coversPartition({ start, end, exclude }: Frame): boolean {
  return start === -Infinity && end === Infinity && !exclude;
}

/** A frame as text, which tells it from every other over the same sort key. */
export function printFrame({ unit, start, end, startOffset, endOffset, exclude }: Frame): string {
  const bound = (offset: number, exact: Frame['startOffset']): string => {
    if (offset === 0) return 'current row';
    const size = exact
      ? printExpr(exact).replace(/(?<!E)-/, '')
      : Number.isFinite(offset)
        ? Math.abs(offset)
        : 'unbounded';
    return `${size} ${offset < 0 ? 'preceding' : 'following'}`;
  };
  const bounds = `${bound(start, startOffset)} and ${bound(end, endOffset)}`;
  return `${unit} between ${bounds}${exclude ? ` exclude ${exclude}` : ''}`;
}

/** Text that two windows share exactly when they have the same partitioning and order. */
export function windowKey(
  { partitionBy, orderBy }: Pick<Window, 'partitionBy' | 'orderBy'>,
  numbering: Numbering,
): string {
  const order = orderBy.map((key) => [numbering.of(key.expr), key.descending, key.nullsLast]);
  return `${numbering.ofAll(partitionBy)} ${order.join()}`;
}
