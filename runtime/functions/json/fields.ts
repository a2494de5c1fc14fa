import { describeValue, FuseframeError } from '../../errors.ts';
import type { DataType, DecimalType, StructType } from '../../types.ts';
import { dateToTimestamp } from '../../values/datetime.ts';
import { parseDecimal, type Unscaled } from '../../values/decimal.ts';
import { parseDate, parseTimestamp } from '../../values/parse-datetime.ts';
import { timeZoneNamed } from '../../values/time-zone.ts';
import { timeFormatter } from '../datetime/format.ts';
import { timeReader } from '../datetime/read.ts';
import type { Format, FormatOptions } from './options.ts';

// What JSON and CSV share. Each reader gives null for text that does not fit.

const WIDTHS: Readonly<Partial<Record<string, number>>> = { tinyint: 8, smallint: 16, int: 32 };

/** `digits` may have a sign. */
export function wholeOf(digits: string, { kind }: DataType): number | bigint | null {
  const value = Number(digits) + 0;
  const width = WIDTHS[kind];
  if (width) return value >= -(2 ** (width - 1)) && value < 2 ** (width - 1) ? value : null;
  if (kind === 'long' && Number.isSafeInteger(value)) return value;
  const exact = BigInt(digits);
  if (BigInt.asIntN(64, exact) !== exact) return null;
  if (kind === 'int64') return exact;
  throw new FuseframeError(
    'ARITHMETIC_OVERFLOW',
    `The number ${digits} is past 2^53, where a long would lose digits. Declare it as int64 in the schema.`,
  );
}

export function decimalOf(text: string, type: DecimalType): Unscaled | null {
  return /^[!-~]+$/.test(text) ? parseDecimal(text.replaceAll(',', ''), type) : null;
}

export function dateReader({ options: { dateFormat } }: Format): (text: string) => number | null {
  if (dateFormat === undefined) return (text) => parseDate(text) ?? parseDate(text.replace('GMT', ''));
  const [reader, utc] = [timeReader(dateFormat), timeZoneNamed('UTC')];
  return (text) => reader.date(text, utc);
}

export function timestampReader({ options: { timestampFormat }, zone, now }: Format): (text: string) => number | null {
  if (timestampFormat === undefined)
    return (text) => parseTimestamp(text, zone, now) ?? parseTimestamp(text.replace('GMT', ''), zone, now);
  const reader = timeReader(timestampFormat);
  return (text) => reader.timestamp(text, zone);
}

export function timeWriter({ kind }: DataType, { options, zone }: Format): (time: number) => string {
  if (kind === 'date') {
    const [write, utc] = [timeFormatter(options.dateFormat ?? 'yyyy-MM-dd'), timeZoneNamed('UTC')];
    return (date) => write(dateToTimestamp(date, utc), utc);
  }
  const write = timeFormatter(options.timestampFormat ?? "yyyy-MM-dd'T'HH:mm:ss.SSSXXX");
  return (timestamp) => write(timestamp, zone);
}

/** The position of the field that takes the text of a faulty record, or -1. */
export function corruptField(type: DataType, { columnNameOfCorruptRecord = '_corrupt_record' }: FormatOptions): number {
  return type.kind === 'struct' ? type.fields.findIndex(({ name }) => name === columnNameOfCorruptRecord) : -1;
}

export function nullFields({ fields }: StructType): unknown[] {
  return fields.map(() => null);
}

/** What a faulty record comes to, given what could be read of it. */
export function salvaged(partial: unknown, text: string, type: DataType, options: FormatOptions): unknown {
  if (options.mode === 'FAILFAST')
    throw new FuseframeError(
      'INVALID_VALUE',
      `The record ${describeValue(text)} is malformed, or does not fit its schema.`,
    );
  if (type.kind !== 'struct') return partial;
  const row = (partial as unknown[] | null) ?? nullFields(type);
  const at = corruptField(type, options);
  if (at >= 0) row[at] = text;
  return row;
}
