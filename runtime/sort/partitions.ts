import type { RowBuffer } from '../columns/row-buffer.ts';
import { arrange } from './arrangement.ts';
import { NEW_PARTITION, NEW_PEERS } from './piece.ts';
import type { SortKey } from './sort-key.ts';

/** The rows whose mark has one of these bits, and the last mark, which is past the rows. */
function marked(marks: Uint8Array, bits: number): Int32Array {
  const fours = new Int32Array(marks.buffer, 0, marks.length >> 2);
  const inAny = bits * 0x01010101;
  let rows = new Int32Array(1024);
  let count = 0;
  for (let four = 0; four <= fours.length; four++) {
    if (four < fours.length && (fours[four] & inAny) === 0) continue;
    if (count + 4 >= rows.length) {
      const full = rows;
      (rows = new Int32Array(count * 4)).set(full);
    }
    for (let i = 4 * four, end = Math.min(i + 4, marks.length); i < end; i++) {
      rows[count] = i;
      count += Number((marks[i] & bits) !== 0);
    }
  }
  return rows.subarray(0, count);
}

/** Where the partitions and the peer groups of a window lie in its rows. */
export class Partitions {
  /** The first row of each partition, then the number of rows. */
  starts: Int32Array = new Int32Array(1);
  /** Zero for each row that ties with the one before it in its partition. One more, which is not zero, ends them. */
  marks: Uint8Array = new Uint8Array(0);
  /** The number of rows in the largest partition. */
  largest = 0;

  /** Brings each partition's rows together, in the window's order. Only the `carried` lanes are of use afterwards. */
  arrange(
    rows: RowBuffer,
    partitionKeys: readonly SortKey[],
    orderKeys: readonly SortKey[],
    carried: readonly number[],
  ): void {
    this.marks = arrange(rows, partitionKeys, orderKeys, carried);
    const starts = (this.starts = marked(this.marks, NEW_PARTITION));
    for (let at = 1; at < starts.length; at++) this.largest = Math.max(this.largest, starts[at] - starts[at - 1]);
  }

  /** The first row of each set of tied rows, then the number of rows. */
  peerStarts(): Int32Array {
    return marked(this.marks, NEW_PEERS | NEW_PARTITION);
  }
}

/** The rows whose value is not null. */
export interface PresentRows {
  readonly rows: Int32Array;
  /** For each row, and for the end, how many of them come before it. */
  readonly before: Int32Array;
}

/** Finds the rows that a lane of nulls does not mark. */
export function presentRows(nulls: Uint8Array): PresentRows {
  const rows = new Int32Array(nulls.length);
  const before = new Int32Array(nulls.length + 1);
  for (let i = 0, count = 0; i < nulls.length; i++) {
    rows[count] = i;
    before[i + 1] = count += 1 - nulls[i];
  }
  return { rows, before };
}
