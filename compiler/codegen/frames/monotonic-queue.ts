import type { Expression } from 'estree';
import { compare } from '../../emit/compare.ts';
import { joined } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import type { Span } from './bounds.ts';
import type { FrameSite } from './frame-site.ts';

/** A row's number, which means nothing where there is no such row. */
export interface FoundRow {
  readonly index: Expression;
  readonly isAbsent: Expression;
}

/**
 * Finds the first row of a span that has its least or its greatest value. A queue holds the rows that no later row
 * beats, so that row is at its head, and each row joins and leaves it once.
 */
export function monotonicQueue(
  { block, cursor, inputAt }: Omit<FrameSite, 'accumulators'>,
  { start, end }: Span,
  beats: '<' | '>',
): FoundRow {
  const queue = cursor.prepared('queue', js`new Int32Array(${cursor.largest})`);
  const [head, tail, added] = ['head', 'tail', 'added'].map((hint) => cursor.pointer(hint));
  const join = block.nested((inner) => {
    const { args, isFiltered } = inputAt(inner, added);
    inner.unless(joined('||', [isFiltered, args[0].isNull]), (present) => {
      const test = present.nested((last) => {
        const [held] = inputAt(last, last.const('queued', js`${queue}[${tail} - 1]`)).args;
        last.add`if (!${compare(args[0], beats, held)}) break;`;
      });
      present.add`for (; ${tail} > ${head}; ${tail}--) { ${test} } ${queue}[${tail}++] = ${added};`;
    });
  });
  block.add`
    if (${start} >= ${added}) { ${head} = ${tail} = 0; ${added} = ${start}; }
    while (${head} < ${tail} && ${queue}[${head}] < ${start}) ${head}++;
    for (; ${added} < ${end}; ${added}++) { ${join} }`;
  return { index: js`${queue}[${head}]`, isAbsent: block.const('is empty', js`${head} === ${tail}`) };
}
