/** Four letters as one little-endian word, and the bits that make them lower case. */
const TRUE = 0x65757274;
const ALSE = 0x65736c61;
const LOWER = 0x20202020;

/** 1 for `true` and 0 for `false` in any case, and -1 for other bytes. */
export function scanBoolean(view: DataView, start: number, end: number): number {
  if (end - start === 4) return (view.getInt32(start, true) | LOWER) === TRUE ? 1 : -1;
  if (end - start !== 5 || (view.getUint8(start) | 0x20) !== 0x66) return -1;
  return (view.getInt32(start + 1, true) | LOWER) === ALSE ? 0 : -1;
}
