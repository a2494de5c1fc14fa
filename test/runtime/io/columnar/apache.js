import { DataType } from 'apache-arrow';

/** A row of a vector in the form of exact.js. apache-arrow's own getters round times, so those are taken from its buffers. */
function exactAt(vector, row) {
  const { type } = vector;
  if (!vector.isValid(row) || DataType.isNull(type)) return null;
  let [data, at] = [vector.data[0], row];
  for (let next = 1; at >= data.length; data = vector.data[next++]) at -= data.length;
  const child = (index) => new vector.constructor([data.children[index]]);
  if (DataType.isStruct(type)) return type.children.map((_, index) => exactAt(child(index), at));
  if (data.children.length > 0) {
    const [start, end] = data.valueOffsets.subarray(at);
    return Array.from({ length: end - start }, (_, index) => exactAt(child(0), start + index));
  }
  if (DataType.isDecimal(type))
    return BigInt.asIntN(
      128,
      data.values.subarray(4 * at, 4 * at + 4).reduceRight((sum, word) => (sum << 32n) + BigInt(word), 0n),
    );
  if (DataType.isBinary(type)) return [...vector.get(row)];
  const isWhole = [
    DataType.isInt,
    DataType.isDate,
    DataType.isTimestamp,
    DataType.isDuration,
    DataType.isInterval,
  ].some((test) => test(type));
  return isWhole ? BigInt(data.values[at]) : vector.get(row);
}

export function apacheRows(table) {
  const vectors = table.schema.fields.map((_, at) => table.getChildAt(at));
  return Array.from({ length: table.numRows }, (_, row) => vectors.map((vector) => exactAt(vector, row)));
}
