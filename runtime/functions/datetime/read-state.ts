import { dateFromParts, dayOfDate, monthOfDate, SECONDS_PER_DAY } from '../../values/datetime.ts';
import type { TimeZone } from '../../values/time-zone.ts';
import { LAST_YEAR } from './calendar.ts';

/** Where the value of each field is kept. */
export const SLOTS = {
  G: 0,
  y: 1,
  M: 2,
  d: 3,
  D: 4,
  a: 5,
  H: 6,
  k: 7,
  h: 8,
  K: 9,
  m: 10,
  s: 11,
  S: 12,
  X: 13,
} as const;

/** Takes a part of the text, or returns false. */
export type Step = (state: ReadState) => boolean;

function or(value: number, otherwise: number): number {
  return Number.isNaN(value) ? otherwise : value;
}

/** Whether two readings of one field are the same, or one is missing. */
function agree(a: number, b: number): boolean {
  return !(a < b || a > b);
}

/** The text being read by a pattern, and its fields so far. One serves every row. */
export class ReadState {
  text = '';
  at = 0;
  zone: TimeZone | undefined;
  /** NaN for a field that has not been read. The fraction is in nanoseconds. */
  readonly fields = new Float64Array(SLOTS.X + 1);

  start(text: string): void {
    this.text = text;
    this.at = 0;
    this.zone = undefined;
    for (let slot = 0; slot <= SLOTS.X; slot++) this.fields[slot] = NaN;
  }

  /** A field that is read twice must be the same both times. */
  set(slot: number, value: number): boolean {
    if (!agree(this.fields[slot], value)) return false;
    this.fields[slot] = value;
    return true;
  }

  get micros(): number {
    return Math.floor(or(this.fields[SLOTS.S], 0) / 1000);
  }

  /** In seconds, or NaN if the fields are out of range or at odds. Missing ones are those of the start of 1970. */
  instant(usualZone: TimeZone): number {
    const { fields } = this;
    const [minute, second, offset] = [or(fields[SLOTS.m], 0), or(fields[SLOTS.s], 0), fields[SLOTS.X]];
    if (minute < 0 || minute > 59 || second < 0 || second > 59 || Math.abs(offset) > 18 * 3600) return NaN;
    const wallClock = this.#date() * SECONDS_PER_DAY + this.#hour() * 3600 + minute * 60 + second;
    if (Number.isNaN(wallClock)) return NaN;
    return this.zone || Number.isNaN(offset) ? (this.zone ?? usualZone).instantOf(wallClock) : wallClock - offset;
  }

  #date(): number {
    const { fields } = this;
    const era = fields[SLOTS.G];
    const written = fields[SLOTS.y];
    if ((era >= 0 && written < 1) || Math.abs(written) > LAST_YEAR) return NaN;
    const year = or(era === 0 ? 1 - written : written, 1970);
    const dayOfYear = fields[SLOTS.D];
    if (Number.isNaN(dayOfYear)) return dateFromParts(year, or(fields[SLOTS.M], 1), or(fields[SLOTS.d], 1));
    const date = dateFromParts(year, 1, 1) + dayOfYear - 1;
    const isInYear = dayOfYear >= 1 && date <= dateFromParts(year, 12, 31);
    return isInYear && agree(fields[SLOTS.M], monthOfDate(date)) && agree(fields[SLOTS.d], dayOfDate(date))
      ? date
      : NaN;
  }

  #hour(): number {
    const { fields } = this;
    const [half, from0To23, from1To24] = [fields[SLOTS.a], fields[SLOTS.H], fields[SLOTS.k]];
    const [from0To11, from1To12] = [fields[SLOTS.K], fields[SLOTS.h]];
    if (from0To23 < 0 || from0To23 > 23 || from1To24 < 1 || from1To24 > 24) return NaN;
    if (from0To11 < 0 || from0To11 > 11 || from1To12 < 1 || from1To12 > 12) return NaN;
    const ofDay = or(from0To23, from1To24 % 24);
    const ofHalf = or(from0To11, from1To12 % 12);
    if (!agree(ofDay, from1To24 % 24) || !agree(ofHalf, from1To12 % 12)) return NaN;
    if (Number.isNaN(ofDay)) return or(half, 0) * 12 + or(ofHalf, 0);
    return agree(ofDay % 12, ofHalf) && agree(Math.floor(ofDay / 12), half) ? ofDay : NaN;
  }
}
