import type { RowBuffer } from '../columns/row-buffer.ts';
import { type SortKey, sortWords } from './sort-key.ts';
import { Sorter } from './sorter.ts';

/** Where the partitions and the peer groups of a window lie in its rows. */
export class Partitions {
  /** The first row of each partition, then the number of rows. */
  starts: Int32Array = new Int32Array(1);
  /** 1 for each row that ties with the one before it in the window's order. */
  ties: Uint8Array = new Uint8Array(0);

  /** Brings each partition's rows together, then sorts each while it is in cache. */
  arrange(rows: RowBuffer, partitionKeys: readonly SortKey[], orderKeys: readonly SortKey[]): void {
    const { length } = rows;
    const partitioner = new Sorter(sortWords(rows, partitionKeys), length);
    partitioner.sort(0, length);
    if (partitionKeys.length > 0) rows.reorder(partitioner.order);
    const starts: number[] = [];
    for (let i = 0; i < length; i++) if (partitioner.ties[i] === 0) starts.push(i);
    starts.push(length);
    this.starts = new Int32Array(starts);

    const sorter = new Sorter(sortWords(rows, orderKeys), length);
    for (let at = 1; at < starts.length; at++) sorter.sort(starts[at - 1], starts[at]);
    if (orderKeys.length > 0) rows.reorder(sorter.order);
    this.ties = sorter.ties;
  }
}
