import { FuseframeError } from '../../runtime/errors.ts';
import { timeZoneNamed } from '../../runtime/values/time-zone.ts';
import { invalidArgument } from './arguments.ts';

/** The name of a zone that a caller has given, in its usual spelling. */
export function checkedTimeZone(name: unknown, step: string): string {
  // An abbreviation such as IST or CST stands for several zones.
  if (typeof name === 'string' && !/^(?!UTC|GMT)[A-Z]{3}$/.test(name)) return timeZoneNamed(name).id;
  throw invalidArgument(step, "a time zone such as 'America/New_York', 'UTC' or '+05:30'", name);
}

/** The zone of a query over frames with these zones. A frame that has none takes that of the others. */
export function commonTimeZone(zones: readonly (string | undefined)[]): string | undefined {
  const named = [...new Set(zones)].filter((zone) => zone !== undefined);
  if (named.length < 2) return named.at(0);
  throw new FuseframeError(
    'INVALID_QUERY',
    `A query runs in one time zone, and this one would have ${named.join(' and ')}. Give its frames the same one with withTimeZone().`,
  );
}
