import { dataViewOf } from './raw.ts';
import { check } from './site.ts';

// LZ4 in its three wrappings. Arrow's frames have blocks that refer back to those before, and a short block must be
// refused; the decoder of hyparquet-compressors does neither.

const FRAME_MAGIC = 0x184d2204;
const BROKEN = 'its LZ4 data is invalid';

/** Decodes a block onto the end of what `output` has, and returns the new end. */
function decodeBlock(input: Uint8Array, output: Uint8Array, filled: number): number {
  let to = filled;
  for (let at = 0; at < input.length;) {
    const token = input[at++];
    let literals = token >> 4;
    if (literals === 15)
      do literals += input[at];
      while (input[at++] === 255);
    check(at + literals <= input.length && to + literals <= output.length, BROKEN);
    if (literals > 32) output.set(input.subarray(at, (at += literals)), (to += literals) - literals);
    else for (const end = to + literals; to < end;) output[to++] = input[at++];
    if (at === input.length) break;
    const distance = input[at++] + input[at++] * 256;
    let match = token & 15;
    if (match === 15)
      do match += input[at];
      while (input[at++] === 255);
    const end = to + match + 4;
    check(distance > 0 && distance <= to && end <= output.length, BROKEN);
    for (; to < end; to++) output[to] = output[to - distance];
  }
  return to;
}

export function decodeLz4Block(input: Uint8Array, length: number): Uint8Array {
  const output = new Uint8Array(length);
  return output.subarray(0, decodeBlock(input, output, 0));
}

export function decodeLz4Frame(input: Uint8Array, length: number): Uint8Array {
  const view = dataViewOf(input);
  const output = new Uint8Array(length);
  let filled = 0;
  for (let at = 0; at < input.length;) {
    check(view.getUint32(at, true) === FRAME_MAGIC, BROKEN);
    const flags = input[at + 4];
    at += 7 + (flags & 8) + (flags & 1) * 4;
    for (let header; (header = view.getInt32(at, true)) !== 0;) {
      const size = header & 0x7fffffff;
      const block = input.subarray(at + 4, at + 4 + size);
      if (header < 0) output.set(block, filled);
      filled = header < 0 ? filled + size : decodeBlock(block, output, filled);
      at += 4 + size + (flags & 16 ? 4 : 0);
    }
    at += 4 + (flags & 4);
  }
  return output.subarray(0, filled);
}

function decodeHadoop(input: Uint8Array, length: number): Uint8Array {
  const view = dataViewOf(input);
  const output = new Uint8Array(length);
  let [at, filled] = [0, 0];
  while (at < input.length) {
    const end = filled + view.getUint32(at);
    for (at += 4; filled < end;) {
      const size = view.getUint32(at);
      filled = decodeBlock(input.subarray(at + 4, (at += 4 + size)), output, filled);
    }
  }
  check(at === input.length && filled === length, BROKEN);
  return output;
}

/** Parquet's first LZ4 codec, which writers took to mean Hadoop's wrapping, a frame, or a bare block. */
export function decodeAnyLz4(input: Uint8Array, length: number): Uint8Array {
  try {
    return decodeHadoop(input, length);
  } catch {
    const isFrame = input.length > 4 && dataViewOf(input).getUint32(0, true) === FRAME_MAGIC;
    return (isFrame ? decodeLz4Frame : decodeLz4Block)(input, length);
  }
}
