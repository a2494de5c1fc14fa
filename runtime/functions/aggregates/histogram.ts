import { wholeSetting } from './settings.ts';
import { Gathered } from './summary.ts';

// Ben-Haim and Tom-Tov's histogram: each value is a new bin, and then the two closest bins become one.

/** Spark chooses among equally close pairs with `java.util.Random` and this seed. */
const SEED = 31183n;
const MULTIPLIER = 0x5deece66dn;

interface Bin {
  centre: number;
  height: number;
}

function javaRandom(): () => number {
  let state = SEED ^ MULTIPLIER;
  const bits = (count: bigint): number => {
    state = BigInt.asUintN(48, state * MULTIPLIER + 11n);
    return Number(state >> (48n - count));
  };
  return () => (bits(26n) * 2 ** 27 + bits(27n)) / 2 ** 53;
}

function insert(bins: Bin[], value: number): void {
  let at = 0;
  for (let low = 0, high = bins.length; low < high;) {
    at = (low + high) >> 1;
    if (bins[at].centre > value) high = at;
    else if (bins[at].centre < value) low = ++at;
    else break;
  }
  if (bins.at(at)?.centre === value) bins[at].height++;
  else bins.splice(at, 0, { centre: value, height: 1 });
}

function joinClosest(bins: Bin[], random: () => number): void {
  const gapAt = (at: number): number => bins[at + 1].centre - bins[at].centre;
  let [closest, ties] = [0, 1];
  for (let at = 1; at < bins.length - 1; at++) {
    if (gapAt(at) < gapAt(closest)) [closest, ties] = [at, 1];
    else if (gapAt(at) === gapAt(closest) && random() <= 1 / ++ties) closest = at;
  }
  const [left, right] = [bins[closest], bins[closest + 1]];
  const height = left.height + right.height;
  const centre = left.centre * (left.height / height) + (right.centre / height) * right.height;
  bins.splice(closest, 2, { centre, height });
}

/** `restore` turns a double back into the type of the column. */
export function histogramSummary(
  binCount: number | null,
  restore: (value: number) => unknown,
): Gathered<number, unknown[] | null> {
  const most = wholeSetting('The number of bins', binCount, 2, 2 ** 31 - 1);
  return new Gathered((values) => {
    const [bins, random] = [[] as Bin[], javaRandom()];
    for (const value of values) {
      insert(bins, value);
      if (bins.length > most) joinClosest(bins, random);
    }
    return bins.length === 0 ? null : bins.map(({ centre, height }) => [restore(centre), height]);
  });
}
