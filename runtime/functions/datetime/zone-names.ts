import { FuseframeError } from '../../errors.ts';
import { findZone, type TimeZone } from '../../values/time-zone.ts';

// Java and Intl disagree on what most zones are called, so only the names on which they agree are known here.

const NAMED: readonly { readonly id: string; readonly name: string; readonly hours: number }[] = [
  { id: 'America/New_York', name: 'Eastern', hours: -5 },
  { id: 'America/Chicago', name: 'Central', hours: -6 },
  { id: 'America/Denver', name: 'Mountain', hours: -7 },
  { id: 'America/Los_Angeles', name: 'Pacific', hours: -8 },
];

function unknownName(what: string): FuseframeError {
  return new FuseframeError(
    'UNSUPPORTED',
    `${what} is not supported: the letter z knows UTC, GMT and the four main zones of the United States. Use VV or XXX.`,
  );
}

function spelled(name: string, isLong: boolean): string {
  return isLong ? name : name.replace(/[^A-Z]/g, '');
}

export function zoneName({ id }: TimeZone, offset: number, isLong: boolean): string {
  if (id === 'UTC') return isLong ? 'Coordinated Universal Time' : id;
  if (id === 'GMT') return spelled('Greenwich Mean Time', isLong);
  if (/^(Z|[+-].*)$/.test(id)) return id;
  const known = NAMED.find((zone) => zone.id === id);
  if (!known) throw unknownName(`The name of the zone ${id}`);
  return spelled(`${known.name} ${offset === (known.hours + 1) * 3600 ? 'Daylight' : 'Standard'} Time`, isLong);
}

/** The zone whose name starts the text, and the length of that name. Undefined if no name could start so. */
export function leadingZoneName(
  text: string,
  isLong: boolean,
): { zone: TimeZone | undefined; length: number } | undefined {
  const names = NAMED.flatMap(({ id, name }) =>
    ['Standard', 'Daylight'].map((season) => ({ id, name: spelled(`${name} ${season} Time`, isLong) })),
  );
  const known = names.find(({ name }) => text.slice(0, name.length).toUpperCase() === name.toUpperCase());
  if (known) return { zone: findZone(known.id), length: known.name.length };
  const word = /^[A-Za-z]{2,}/.exec(text);
  if (word) throw unknownName(`Reading ${JSON.stringify(word[0])} as a zone`);
  return undefined;
}
