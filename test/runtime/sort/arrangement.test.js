import { intWords, Partitions, RowBuffer } from 'fuseframe/runtime';
import { expect, test } from 'vitest';

/** Arranges rows by two lanes, and returns which of three have been copied or moved. */
function movedLanes(length, partitionOf, keyOf, carried) {
  const lanes = [partitionOf, keyOf, (row) => row].map((of) => Int32Array.from({ length }, (_, row) => of(row)));
  const rows = new RowBuffer([Int32Array, Int32Array, Int32Array]);
  rows.borrow(lanes, 0, length);
  const [partition, key] = [0, 1].map((values) => [{ encode: intWords, values }]);
  new Partitions().arrange(rows, partition, key, carried);
  return lanes.map((lane, at) => rows.lanes[at] !== lane);
}

test.each([10, 5000, 80_000])('%d rows that are in order are not moved', (length) => {
  const moved = movedLanes(
    length,
    (row) => row >> 10,
    (row) => (row & 1023) >> 1,
    [0, 1, 2],
  );
  expect(moved).toEqual([false, false, false]);
});

test('keys that are not read again are not put in order', () => {
  expect(
    movedLanes(
      100,
      (row) => row % 3,
      (row) => -row,
      [2],
    ),
  ).toEqual([false, false, true]);
});
