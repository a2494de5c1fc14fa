import type { TypedLane } from '../columns/vector.ts';
import type { GroupTable } from '../tables/group-table.ts';
import type { KeyBox } from '../tables/keys.ts';

/** How a dense table ended. */
export interface Ending {
  readonly box: KeyBox;
  /** In the order in which a table allocates them, where they are kept. */
  readonly arrays: readonly (TypedLane | undefined)[];
}

function isInside({ mins, spans }: KeyBox, key: Int32Array): boolean {
  return mins.length === key.length && key.every((word, at) => word >= mins[at] && word < mins[at] + spans[at]);
}

/**
 * The boxes that one run's group tables ended with, for those of the next to start with. They then need not grow, and
 * come back to the same arrays whichever rows they happen to see first.
 */
export class Boxes {
  #tables: GroupTable[] = [];
  #endings: (Ending | undefined)[] = [];

  /** Called with a table's first key. Tables are told apart by the order in which they get one. */
  recall(table: GroupTable, key: Int32Array): Ending | undefined {
    const ending = this.#endings.at(this.#tables.push(table) - 1);
    return ending && isInside(ending.box, key) ? ending : undefined;
  }

  /** Takes the arrays that it remembers out of `spare`. */
  endRun(spare: Set<TypedLane>): void {
    const claim = (array: TypedLane): TypedLane | undefined => (spare.delete(array) ? array : undefined);
    this.#endings = this.#tables.map(
      ({ denseBox: box, numbers, seen }) => box && { box, arrays: [claim(numbers), claim(seen)] },
    );
    this.#tables = [];
  }
}
