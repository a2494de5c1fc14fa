import { readVarInt, readZigZagBigInt } from 'hyparquet/src/thrift.js';
import { dataViewOf } from '../columnar/raw.ts';
import { check } from '../columnar/site.ts';
import { unpack } from './hybrid.ts';

// Numbers stored as bit-packed differences. hyparquet's decoder drops the top bit of the unsigned 32-bit numbers that
// DuckDB writes, and makes a bigint for each 64-bit one. Here a number is two words, and sums wrap as the format says.

function wordsOf(value: bigint): [low: number, high: number] {
  return [Number(BigInt.asIntN(32, value)), Number(BigInt.asIntN(32, value >> 32n))];
}

/** Turns the differences from `start` up to `end`, each of which is `least` too small, into the numbers. */
function sumNarrow(lows: Int32Array, start: number, end: number, least: number): void {
  for (let i = start; i < end; i++) lows[i] += (lows[i - 1] + least) | 0;
}

function sumWide(
  lows: Int32Array,
  highs: Int32Array,
  start: number,
  end: number,
  [leastLow, leastHigh]: readonly number[],
): void {
  for (let i = start; i < end; i++) {
    const low = (lows[i - 1] >>> 0) + (lows[i] >>> 0) + (leastLow >>> 0);
    lows[i] = low;
    highs[i] += (highs[i - 1] + leastHigh + ((low / 2 ** 32) | 0)) | 0;
  }
}

/** The words of `count` numbers of 4 or 8 bytes, and the bytes that follow them. */
export function decodeDeltas(bytes: Uint8Array, count: number, width: number): [words: Int32Array, rest: Uint8Array] {
  const reader = { view: dataViewOf(bytes), offset: 0 };
  const [blockSize, parts, total] = [readVarInt(reader), readVarInt(reader), readVarInt(reader)];
  const partSize = blockSize / parts;
  check(parts > 0 && partSize > 0 && partSize % 8 === 0 && total >= count, 'its deltas have a bad header');
  const [lows, highs] = [new Int32Array(count), new Int32Array(width === 8 ? count : 1)];
  [lows[0], highs[0]] = wordsOf(readZigZagBigInt(reader));
  for (let filled = 1; filled < count;) {
    const [start, least, widths] = [filled, wordsOf(readZigZagBigInt(reader)), reader.offset];
    reader.offset += parts;
    for (let part = 0; part < parts && filled < count; part++) {
      const [bits, end] = [bytes[widths + part], Math.min(count, filled + partSize)];
      check(bits <= 64 && reader.offset + ((end - filled) * bits) / 8 <= bytes.length, 'its deltas end too soon');
      if (bits > 0) unpack(reader.view, reader.offset, Math.min(bits, 32), bits, lows, filled, end);
      if (bits > 32 && width === 8) unpack(reader.view, reader.offset + 4, bits - 32, bits, highs, filled, end);
      reader.offset += (partSize * bits) / 8;
      filled = end;
    }
    if (width === 8) sumWide(lows, highs, start, filled, least);
    else sumNarrow(lows, start, filled, least[0]);
  }
  const words = width === 8 ? new Int32Array(2 * count) : lows;
  for (let i = 0; width === 8 && i < count; i++) {
    words[2 * i] = lows[i];
    words[2 * i + 1] = highs[i];
  }
  return [words, bytes.subarray(reader.offset)];
}
