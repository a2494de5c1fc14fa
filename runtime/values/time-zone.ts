import { describeValue, FuseframeError } from '../errors.ts';

// Instants and wall-clock times are both counts of seconds since 1970 here, and an offset is seconds ahead of UTC.

const DAY = 86_400;
const FIXED = /^(UTC?|GMT)?([+-])(?:(\d\d?)(?::(\d\d?)(?::(\d\d))?)?|(\d\d)(\d\d)(\d\d)?)$/;

/** No zone has changed its offset twice within a span of this length. */
const SPAN = 4 * DAY;

/** Enough for the spans of 89 years in a row. */
const SLOTS = 8192;

/** The calendar, and so a zone's last rules, repeat every 400 years. */
const ERA = 146_097 * DAY;

/** A zone's offsets. Those of a region are looked up once for each span of days, not for each instant. */
export class TimeZone {
  readonly id: string;
  readonly #fixed: number;
  readonly #lookUp: ((instant: number) => number) | undefined;
  /** In each slot: the span's number made odd, the second of it at which the offset changes, and the two offsets. */
  readonly #spans: Int32Array;

  constructor(id: string, offset: number | ((instant: number) => number)) {
    this.id = id;
    this.#fixed = typeof offset === 'number' ? offset : 0;
    this.#lookUp = typeof offset === 'number' ? undefined : offset;
    this.#spans = new Int32Array(this.#lookUp ? SLOTS * 4 : 0);
  }

  get isFixed(): boolean {
    return this.#lookUp === undefined;
  }

  offsetAt(instant: number): number {
    if (this.#lookUp === undefined) return this.#fixed;
    const near = instant > 2 * ERA ? ERA + (instant % ERA) : Math.max(instant, -ERA);
    const span = Math.floor(near / SPAN);
    const at = (span & (SLOTS - 1)) << 2;
    const spans = this.#spans;
    if (spans[at] !== span * 2 + 1) spans.set(surveySpan(span, this.#lookUp), at);
    return near - span * SPAN < spans[at + 1] ? spans[at + 2] : spans[at + 3];
  }

  /** A skipped time moves forward. A repeated one is the earlier, unless the later has the offset `preferred`. */
  instantOf(wallClock: number, preferred?: number): number {
    if (this.#lookUp === undefined) return wallClock - this.#fixed;
    if (preferred !== undefined && this.offsetAt(wallClock - preferred) === preferred) return wallClock - preferred;
    const before = this.offsetAt(wallClock - DAY);
    if (this.offsetAt(wallClock - before) === before) return wallClock - before;
    const after = this.offsetAt(wallClock + DAY);
    return wallClock - (this.offsetAt(wallClock - after) === after ? after : before);
  }
}

function surveySpan(span: number, lookUp: (instant: number) => number): number[] {
  const start = span * SPAN;
  const [before, after] = [lookUp(start), lookUp(start + SPAN)];
  let [low, high] = [0, SPAN];
  while (before !== after && high - low > 1) {
    const middle = (low + high) >> 1;
    if (lookUp(start + middle) === before) low = middle;
    else high = middle;
  }
  return [span * 2 + 1, high, before, after];
}

/** An offset as `+05:30`, with its seconds if it has some. */
export function offsetText(offset: number): string {
  const size = Math.abs(offset);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, ...(size % 60 === 0 ? [] : [size % 60])];
  return (offset < 0 ? '-' : '+') + parts.map((part) => String(part).padStart(2, '0')).join(':');
}

function fixedZone(name: string): TimeZone | undefined {
  if (/^(Z|UTC?|GMT)$/.test(name)) return new TimeZone(name, 0);
  const match: (string | undefined)[] | null = FIXED.exec(name);
  if (!match) return undefined;
  const [, prefix = '', sign] = match;
  const [hours, minutes = 0, seconds = 0] = match.slice(3).filter(Boolean).map(Number);
  const size = hours * 3600 + minutes * 60 + seconds;
  if (size > 18 * 3600 || minutes > 59 || seconds > 59) return undefined;
  const offset = sign === '-' ? 0 - size : size;
  return new TimeZone(size === 0 ? prefix || 'Z' : prefix + offsetText(offset), offset);
}

/** Java has the local mean times of these places for the three, and Intl fixed offsets. */
const LINKS: ReadonlyMap<string, string> = new Map([
  ['EST', 'America/Panama'],
  ['MST', 'America/Phoenix'],
  ['HST', 'Pacific/Honolulu'],
]);

/** Intl takes names in any case, and Java does so only in a pattern. */
function regionZone(name: string, isAnyCase: boolean): TimeZone | undefined {
  if (!(isAnyCase ? /^[a-z]/i : /^(?:[A-Z][^/]*|(?:US|[A-Z][a-z]+)(?:\/[A-Z][^/]*)+)$/).test(name)) return undefined;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: LINKS.get(name) ?? name, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  const { timeZone } = format.resolvedOptions();
  if (!isAnyCase && timeZone !== name && timeZone.toLowerCase() === name.toLowerCase()) return undefined;
  return new TimeZone(
    name,
    (instant) => fixedZone(format.format(instant * 1000).replace(/^.*GMT/, 'GMT'))?.offsetAt(0) ?? 0,
  );
}

const MOST_NAMES = 1024;

const exactZones = new Map<string, TimeZone | undefined>();
const zonesInAnyCase = new Map<string, TimeZone | undefined>();

/** The zone with an offset such as `+05:30` or a name such as `Asia/Kolkata`. */
export function findZone(name: string, isAnyCase = false): TimeZone | undefined {
  const zones = isAnyCase ? zonesInAnyCase : exactZones;
  const known = zones.get(name);
  if (known || zones.has(name)) return known;
  if (zones.size === MOST_NAMES) zones.clear();
  const zone = fixedZone(name) ?? regionZone(name, isAnyCase);
  zones.set(name, zone);
  return zone;
}

/** The same, but an unknown name is an error. */
export function timeZoneNamed(name: string): TimeZone {
  const zone = findZone(name);
  if (zone) return zone;
  throw new FuseframeError(
    'INVALID_ARGUMENT',
    `${describeValue(name)} is not a time zone such as 'America/New_York', 'UTC' or '+05:30'.`,
  );
}
