import { allocateFresh } from '../allocator.ts';
import { RowBuffer } from '../columns/row-buffer.ts';
import { NumberLists } from '../functions/aggregates/number-lists.ts';
import { TopRows } from '../sort/top-rows.ts';
import { DictionaryMemo } from '../tables/dictionary-memo.ts';
import { GroupTable } from '../tables/group-table.ts';
import { Interner } from '../tables/interner.ts';
import { StringsAhead } from '../tables/strings-ahead.ts';

const specimens: object[] = [];

/**
 * Keeps an empty object of each class that loops work on. V8 forgets the shape of a class that has none left after a
 * few collections, and with it the optimised code of every loop that has used one.
 */
export function keepSpecimens(): void {
  if (specimens.length > 0) return;
  specimens.push(
    new GroupTable(allocateFresh, 1, [], []),
    new RowBuffer([]),
    new DictionaryMemo([], [], allocateFresh),
    new StringsAhead(new Interner(), [], 0, 0),
    new NumberLists(),
    new TopRows(),
  );
}
