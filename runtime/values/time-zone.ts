import { dateFromParts } from './datetime.ts';

const DAY = 86_400;
const FIXED = /^(?:UTC?|GMT)?([+-])(\d\d?)(?::(\d\d?)(?::(\d\d))?)?$|^(?:UTC?|GMT)?([+-])(\d\d)(\d\d)(\d\d)?$/;

/** Seconds ahead of UTC at an instant given in seconds. */
type Zone = (instant: number) => number;

const zones = new Map<string, Zone>();

function fixedZone(name: string): Zone | undefined {
  if (/^(Z|UTC?|GMT)$/.test(name)) return () => 0;
  const match = FIXED.exec(name);
  if (!match) return undefined;
  const [sign, hours, minutes = '0', seconds = '0'] = match.slice(1).filter(Boolean);
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  if (size > 18 * 3600 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  return () => (sign === '-' ? -size : size);
}

function regionZone(name: string): Zone | undefined {
  // Intl takes names in any case, and Java does not.
  if (!/^[A-Z]/.test(name)) return undefined;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  return (instant) => fixedZone(format.format(instant * 1000).replace(/^.*GMT/, 'GMT'))?.(instant) ?? 0;
}

/** The zone with an offset such as `+05:30` or a name such as `Asia/Kolkata`. */
export function findZone(name: string): Zone | undefined {
  const known = zones.get(name) ?? fixedZone(name);
  if (known) return known;
  const zone = regionZone(name);
  if (zone) zones.set(name, zone);
  return zone;
}

/** The instant of a wall-clock time, both in seconds. A repeated time is the earlier; a skipped one moves forward. */
export function instantOf(wallClock: number, zone: Zone): number {
  if (Math.abs(wallClock) > dateFromParts(270_000, 1, 1) * DAY) return wallClock - zone(0);
  const before = zone(wallClock - DAY);
  const after = zone(wallClock + DAY);
  return zone(wallClock - before) === before || zone(wallClock - after) !== after
    ? wallClock - before
    : wallClock - after;
}
