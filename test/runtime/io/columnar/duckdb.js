import * as duck from '@duckdb/node-api';

export const duckdb = await (await duck.DuckDBInstance.create(':memory:', { threads: '1' })).connect();

/** A value in the form of exact.js. */
function exactValue(value, type) {
  if (value === null) return null;
  if (value instanceof duck.DuckDBListValue) return value.items.map((item) => exactValue(item, type.valueType));
  if (value instanceof duck.DuckDBStructValue)
    return type.entryNames.map((name, at) => exactValue(value.entries[name], type.entryTypes[at]));
  if (value instanceof duck.DuckDBMapValue)
    return value.entries.map((entry) => [exactValue(entry.key, type.keyType), exactValue(entry.value, type.valueType)]);
  if (value instanceof duck.DuckDBBlobValue) return [...value.bytes];
  if (value instanceof duck.DuckDBUUIDValue || value instanceof duck.DuckDBTimeValue) return String(value);
  if (value instanceof duck.DuckDBIntervalValue) return [value.months, value.days, value.micros / 1000n].map(BigInt);
  if (typeof value === 'object')
    return (
      value.value ??
      value.micros ??
      (value.millis && value.millis * 1000n) ??
      (value.nanos && value.nanos / 1000n) ??
      BigInt(value.days)
    );
  return typeof value === 'number' && !/FLOAT|DOUBLE/.test(type) ? BigInt(value) : value;
}

export async function duckRows(query) {
  const result = await duckdb.runAndReadAll(query);
  const types = result.columnTypes();
  return result.getRows().map((row) => row.map((value, at) => exactValue(value, types[at])));
}
