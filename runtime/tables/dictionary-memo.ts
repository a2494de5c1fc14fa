import type { Allocator } from '../allocator.ts';
import { RowBuffer } from '../columns/row-buffer.ts';
import type { LaneType } from '../columns/vector.ts';

/** A result for null and for each string of a dictionary, filled on first use. The last lane marks those filled. */
export class DictionaryMemo extends RowBuffer {
  #dictionary: readonly string[];

  constructor(dictionary: readonly string[], laneTypes: readonly LaneType[], allocate: Allocator) {
    super([...laneTypes, Uint8Array], allocate);
    this.#dictionary = dictionary;
  }

  /** Forgets its results, if the batch to come has another dictionary. */
  follow(dictionary: readonly string[]): void {
    if (dictionary === this.#dictionary) return;
    this.#dictionary = dictionary;
    (this.lanes.at(-1) as Uint8Array).fill(0);
    // Its results may be the dictionary of another memo, which must then forget too.
    if (Array.isArray(this.lanes[0])) this.lanes[0] = [];
  }

  /** A lane with room for every code, of which there may be more than at the last batch. */
  covering(at: number): unknown {
    const { length } = this.#dictionary;
    while (this.capacity <= length) this.grow();
    const lane = this.lanes[at];
    if (Array.isArray(lane)) while (lane.length <= length) lane.push('');
    return lane;
  }
}
