import { pad, SECONDS_PER_DAY, timestampMillis } from '../../values/datetime.ts';
import { powerOfTen } from '../../values/decimal.ts';
import { bigIntsOf, smallWholes, WORD } from './numbers.ts';
import { dataViewOf, type Packed, viewOf } from './raw.ts';
import { check, type Site } from './site.ts';
import type { StoredTime } from './stored.ts';

const MILLIS_PER_DAY = SECONDS_PER_DAY * 1000;
const JULIAN_DAY_OF_1970 = 2_440_588;

/** How far from 1970 a `Date` reaches. */
const MOST_MILLIS = 8.64e15;

const AS_COUNT = "Declare the column as 'int64' to read the stored counts.";
const CUT_NANOS = 'nanoseconds are cut to whole microseconds.';

function floorDivide(value: bigint, divisor: bigint): bigint {
  return value / divisor - (value % divisor < 0n ? 1n : 0n);
}

/** The microseconds of a time that is too far from zero for the quick way. */
function farMicros(nanos: bigint, isDuration: boolean, advice: string, site: Site): number {
  const micros = Number(floorDivide(nanos, 1000n));
  if (Number.isSafeInteger(micros)) {
    if (nanos % 1000n !== 0n) site.warn(`${CUT_NANOS} ${advice}`.trim());
    return micros;
  }
  const millis = Number(floorDivide(nanos, 1_000_000n));
  if (isDuration || Math.abs(millis) > MOST_MILLIS || timestampMillis(millis * 1000) !== millis) {
    const holder = isDuration ? 'an interval holds, which is 285 years' : 'a timestamp holds, which is 273,000 years';
    throw site.unfit(`${(nanos / powerOfTen(9)).toString()} seconds is more than ${holder}. ${advice}`.trim());
  }
  if (nanos % 1_000_000n !== 0n)
    site.warn(`times before 1685 or after 2254 are cut to whole milliseconds. ${advice}`.trim());
  return millis * 1000;
}

/** Timestamps or durations, in microseconds. */
export function microsOf(raw: Packed, { kind, digits }: StoredTime, site: Site): Float64Array {
  const words = viewOf(raw.bytes, Int32Array);
  const values = new Float64Array(raw.count);
  const factor = 10 ** Math.max(6 - digits, 0);
  let isCut = false;
  for (let i = 0; i < values.length; i++) {
    const [low, high] = [words[2 * i] >>> 0, words[2 * i + 1]];
    let micros = (high * WORD + low) * factor;
    if (digits === 9) {
      // Long division, since a double cannot hold the nanoseconds.
      const upper = Math.floor(high / 1000);
      const rest = (high - upper * 1000) * WORD + low;
      const lower = Math.floor(rest / 1000);
      micros = upper * WORD + lower;
      if (lower * 1000 !== rest) isCut = true;
    }
    values[i] =
      Math.abs(micros) <= Number.MAX_SAFE_INTEGER
        ? micros
        : farMicros(
            ((BigInt(high) << 32n) + BigInt(low)) * powerOfTen(9 - digits),
            kind === 'duration',
            AS_COUNT,
            site,
          );
  }
  if (isCut) site.warn(`${CUT_NANOS} ${AS_COUNT}`);
  return values;
}

/** Timestamps as Spark, Hive and Impala write them: the nanoseconds of a day, and then its Julian number. */
export function int96Micros({ bytes, count }: Packed, site: Site): Float64Array {
  const view = dataViewOf(bytes);
  const values = new Float64Array(count);
  for (let i = 0, at = 0; i < count; i++, at += 12) {
    const nanos = view.getInt32(at + 4, true) * WORD + view.getUint32(at, true);
    const days = view.getInt32(at + 8, true) - JULIAN_DAY_OF_1970;
    const micros = Math.floor(nanos / 1000);
    values[i] =
      micros * 1000 === nanos && Math.abs(days) < 100_000 && Math.abs(nanos) < 1e14
        ? days * MILLIS_PER_DAY * 1000 + micros
        : farMicros(BigInt(days) * BigInt(MILLIS_PER_DAY * 1e6) + view.getBigInt64(at, true), false, '', site);
  }
  return values;
}

/** Times of day as `08:30:00.25`, which sorts as they do. */
export function clockTimes(raw: Packed, { digits }: StoredTime): string[] {
  const perSecond = 10 ** digits;
  return Array.from<number | bigint, string>(raw.width === 8 ? bigIntsOf(raw) : smallWholes(raw, true), (count) => {
    const second = Math.floor(Number(count) / perSecond);
    check(second >= 0 && second <= SECONDS_PER_DAY, 'a time is not within a day');
    const clock = [second / 3600, (second / 60) % 60, second % 60].map((part) => pad(Math.floor(part), 2)).join(':');
    return clock + `.${pad(Number(count) % perSecond, digits)}`.replace(/\.?0*$/, '');
  });
}

export function daysOfMillis(raw: Packed, site: Site): Int32Array {
  return Int32Array.from<bigint>(bigIntsOf(raw), (millis) => {
    const days = Math.floor(Number(millis) / MILLIS_PER_DAY);
    if (Math.abs(Number(millis)) > MOST_MILLIS)
      throw site.unfit(`${millis.toString()} milliseconds is out of the range of dates.`);
    if (days * MILLIS_PER_DAY !== Number(millis)) site.warn('dates have a time of day, which is left out.');
    return days;
  });
}

/** Intervals of days and milliseconds, in microseconds. */
export function dayTimesOf({ bytes, count }: Packed, site: Site): Float64Array {
  const words = viewOf(bytes, Int32Array);
  return new Float64Array(count).map((_, at) =>
    farMicros(
      (BigInt(words[2 * at]) * BigInt(MILLIS_PER_DAY) + BigInt(words[2 * at + 1])) * 1_000_000n,
      true,
      '',
      site,
    ),
  );
}

/** Intervals that mix months with days, as structs of their three counts. */
export function mixedIntervals({ bytes, count, width }: Packed): unknown[] {
  const view = dataViewOf(bytes);
  return Array.from({ length: count }, (_, i) =>
    width === 12
      ? [0, 4, 8].map((at) => view.getUint32(i * width + at, true))
      : [view.getInt32(i * width, true), view.getInt32(i * width + 4, true), view.getBigInt64(i * width + 8, true)],
  );
}
