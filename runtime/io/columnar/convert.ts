import { blankLane } from '../../columns/vector.ts';
import { type DataType, sameType, typeName } from '../../types.ts';
import { valueText } from '../../values/text.ts';
import { type Adapt, adapterOf } from './adapt.ts';
import { decimalsOf, halvesOf, wholesOf } from './numbers.ts';
import { type Convert, type Packed, viewOf } from './raw.ts';
import type { Site } from './site.ts';
import { directType, type Stored } from './stored.ts';
import { stringsOf, uuidsOf } from './strings.ts';
import { clockTimes, daysOfMillis, dayTimesOf, int96Micros, microsOf, mixedIntervals } from './times.ts';

/** Whether any bytes at all make a valid value, so that those under a null need not be cleared. */
export function takesAnyBytes(stored: Stored, type: DataType): boolean {
  if (!sameType(directType(stored, type), type)) return false;
  if (stored.kind === 'whole') return stored.bits < 64 || (stored.signed && type.kind === 'int64');
  return ['boolean', 'half', 'float', 'double', 'days', 'months'].includes(stored.kind);
}

function directConverter(stored: Stored, type: DataType, site: Site, isNarrow: boolean): Convert {
  if ('digits' in stored && (type.kind === 'long' || type.kind === 'int64')) {
    return (raw) => wholesOf(raw as Packed, true, type, isNarrow, site);
  }
  switch (stored.kind) {
    case 'null':
    case 'boolean':
      return ({ bytes }) => bytes;
    case 'whole':
      return (raw) => wholesOf(raw as Packed, stored.signed, type, isNarrow, site);
    case 'half':
      return (raw) => halvesOf(raw as Packed);
    case 'float':
      return ({ bytes }) => viewOf(bytes, Float32Array);
    case 'double':
      return ({ bytes }) => viewOf(bytes, Float64Array);
    case 'decimal':
      return (raw) => decimalsOf(raw, stored, type, site);
    case 'text':
    case 'bytes':
      return (raw) => stringsOf(raw, type.kind === 'string', site);
    case 'uuid':
      return (raw) => (type.kind === 'string' ? uuidsOf(raw, site) : stringsOf(raw, false, site));
    case 'days':
    case 'months':
      return ({ bytes }) => viewOf(bytes, Int32Array);
    case 'dateMillis':
      return (raw) => daysOfMillis(raw as Packed, site);
    case 'int96':
      return (raw) => int96Micros(raw as Packed, site);
    case 'timestamp':
    case 'duration':
      return (raw) => microsOf(raw as Packed, stored, site);
    case 'timeOfDay':
      return (raw) => clockTimes(raw as Packed, stored);
    case 'daysMillis':
      return (raw) => dayTimesOf(raw as Packed, site);
    case 'monthsDaysMillis':
    case 'monthsDaysNanos':
      return (raw) => mixedIntervals(raw as Packed);
  }
}

/** How raw values become those of a type that they can be read as. `isNarrow` asks for longs in 32 bits. */
export function converterOf(stored: Stored, type: DataType, site: Site, isNarrow = false): Convert {
  if (stored.kind === 'null') return ({ count }) => blankLane(type, 'plain', count);
  const direct = directType(stored, type);
  const convert = directConverter(stored, direct, site, isNarrow);
  if (sameType(direct, type)) return convert;
  const adapt = adapterOf(direct, type) as Adapt;
  return (raw) => {
    const values = convert(raw);
    const adapted = blankLane(type, 'plain', raw.count) as unknown[];
    for (let i = 0; i < raw.count; i++) {
      const value = adapt(values[i] as never);
      if (value === null) throw site.unfit(`${valueText(values[i], direct)} does not fit the type ${typeName(type)}.`);
      adapted[i] = value;
    }
    return adapted;
  };
}
