import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { constant } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import type { Span } from './bounds.ts';
import type { FoundRow } from './monotonic-queue.ts';

/** Numbers the rows that count, where those with a null do not. */
export interface Counting {
  /** How many of them come before a row. */
  readonly before: Expression;
  readonly rows: Expression;
}

/** The place that is `count` rows from a span's start or its end, and the test that the span is too short for that. */
function step({ start, end }: Span, count: Expression, isBackwards: boolean): FoundRow {
  return {
    index: isBackwards ? js`${end} - ${count}` : js`${start} + ${count} - 1`,
    isAbsent: js`${end} - ${start} < ${count}`,
  };
}

function acrossSpans(block: Block, spans: readonly Span[], nth: number): FoundRow {
  const [index, left] = [block.let('picked', constant(-1)), block.let('left', constant(Math.abs(nth)))];
  for (const span of nth < 0 ? spans.toReversed() : spans) {
    const here = step(span, left, nth < 0);
    block.add`if (${index} < 0) { if (${here.isAbsent}) ${left} -= ${span.end} - ${span.start}; else ${index} = ${here.index}; }`;
  }
  return { index, isAbsent: js`${index} < 0` };
}

/** Finds the row that is `nth` among some spans' rows, from 1, or from -1 at their end. It looks at no other row. */
export function nthRow(block: Block, spans: readonly Span[], nth: number, counting: Counting | undefined): FoundRow {
  const place = (row: Expression): Expression =>
    counting ? block.const('present', js`${counting.before}[${row}]`) : row;
  const counted = spans.map(({ start, end }) => ({ start: place(start), end: place(end) }));
  const { index, isAbsent } =
    spans.length === 1 ? step(counted[0], constant(Math.abs(nth)), nth < 0) : acrossSpans(block, counted, nth);
  return { index: counting ? js`${counting.rows}[${index}]` : index, isAbsent: block.const('has no row', isAbsent) };
}
