import { draw, id4, random, ROWS, v3 } from '../../data.js';

/** The partition keys: 100 values, and one for about every 20 rows. */
export const KEYS = { large: 'few', small: 'many' };

/** How far back the RANGE frame reaches, in units of `ts`: a twentieth of its span. */
export const REACH = Math.ceil(ROWS / 20);

/** `ts` is a shuffle of the row numbers, so every window must sort. `score` has 1,000 values, and so ties. */
export function eventColumns() {
  const ts = Int32Array.from({ length: ROWS }, (_, row) => row);
  for (let row = ROWS - 1; row > 0; row--) {
    const other = Math.floor(random() * (row + 1));
    [ts[row], ts[other]] = [ts[other], ts[row]];
  }
  return { few: id4, many: draw(Math.ceil(ROWS / 20)), ts, score: draw(1000), v: v3 };
}
