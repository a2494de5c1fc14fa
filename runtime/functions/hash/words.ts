// Values as the words that Spark hashes. Equal values must hash alike, so there is one zero and one NaN.

const scratch = new DataView(new ArrayBuffer(8));

/** Four bytes of binary, lowest first. */
export function wordAt(binary: string, at: number): number {
  return (
    binary.charCodeAt(at) |
    (binary.charCodeAt(at + 1) << 8) |
    (binary.charCodeAt(at + 2) << 16) |
    (binary.charCodeAt(at + 3) << 24)
  );
}

/** The bits by which a float is hashed, which are the same for both zeros and for every NaN. */
export function floatAsBits(value: number): number {
  if (Number.isNaN(value)) return 0x7fc00000;
  scratch.setFloat32(0, value + 0);
  return scratch.getInt32(0);
}

/** The view has the bits, highest first, until the next call. */
export function viewOfDouble(value: number): DataView {
  if (Number.isNaN(value)) scratch.setBigInt64(0, 0x7ff8_0000_0000_0000n);
  else scratch.setFloat64(0, value + 0);
  return scratch;
}

/** The bits by which a double is hashed. */
export function doubleAsBits(value: number): bigint {
  return viewOfDouble(value).getBigInt64(0);
}

/** The fewest bytes that hold a number in two's complement, highest first. */
export function shortestBinary(value: bigint): string {
  const last = String.fromCharCode(Number(value & 0xffn));
  return BigInt.asIntN(8, value) === value ? last : shortestBinary(value >> 8n) + last;
}
