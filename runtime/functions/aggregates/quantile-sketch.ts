import { eachFraction, type Fractions, wholeSetting } from './settings.ts';
import { Gathered } from './summary.ts';

// Greenwald and Khanna's sketch. It takes values in and thins them out in Spark's steps, which decide the answer.

const BATCH = 50_000;
const THIN_FROM = 10_000;

interface Sample {
  readonly value: number;
  /** How many rows it stands for. */
  rows: number;
  /** How much higher its rank may be than the rows up to it say. */
  readonly doubt: number;
}

function withBatch(samples: readonly Sample[], batch: Float64Array, seen: number, error: number): Sample[] {
  const all: Sample[] = [];
  let next = 0;
  batch.forEach((value, at) => {
    while (next < samples.length && samples[next].value <= value) all.push(samples[next++]);
    const isEnd = all.length === 0 || (next === samples.length && at === batch.length - 1);
    all.push({ value, rows: 1, doubt: isEnd ? 0 : Math.floor(2 * error * (seen + at + 1)) });
  });
  return all.concat(samples.slice(next));
}

/** Folds samples into their greater neighbours for as long as a rank stays surer than `limit`. The least is kept. */
function thinned(samples: readonly Sample[], limit: number): Sample[] {
  const kept = samples.slice(-1);
  for (let at = samples.length - 2; at > 0; at--) {
    const greater = kept[kept.length - 1];
    if (samples[at].rows + greater.rows + greater.doubt < limit) greater.rows += samples[at].rows;
    else kept.push(samples[at]);
  }
  if (samples.length > 1 && samples[0].value <= kept[kept.length - 1].value) kept.push(samples[0]);
  return kept.reverse();
}

function sketchOf(values: readonly number[], error: number): Sample[] {
  let samples: Sample[] = [];
  for (let seen = 0; seen < values.length; seen += BATCH) {
    const batch = new Float64Array(values.slice(seen, seen + BATCH)).sort();
    samples = withBatch(samples, batch, seen, error);
    const total = seen + batch.length;
    if (samples.length >= THIN_FROM || total === values.length) samples = thinned(samples, 2 * error * total);
  }
  return samples;
}

function valueOfRank(samples: readonly Sample[], rank: number): number {
  const slack = Math.floor(samples.reduce((most, { rows, doubt }) => Math.max(most, rows + doubt), 0) / 2);
  let least = 0;
  for (const { value, rows, doubt } of samples) {
    least += rows;
    if (least + doubt - slack <= rank && rank <= least + slack) return value;
  }
  return samples[samples.length - 1].value;
}

/** `restore` turns a double back into the type of the column. */
export function approximatePercentileSummary(
  fractions: Fractions,
  accuracy: number | bigint | null,
  restore: (value: number) => unknown,
): Gathered<number, unknown> {
  const each = eachFraction(fractions);
  const error = 1 / wholeSetting('The accuracy of a percentile', accuracy, 1, 2 ** 31 - 1);
  return new Gathered((values) => {
    if (values.length === 0) return null;
    const samples = sketchOf(values, error);
    return each((fraction) => {
      if (fraction <= error) return restore(samples[0].value);
      if (fraction >= 1 - error) return restore(samples[samples.length - 1].value);
      return restore(valueOfRank(samples, Math.ceil(fraction * values.length)));
    });
  });
}
