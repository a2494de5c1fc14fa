import { powerOfTen, readDecimal, shiftDecimal } from '../../values/decimal.ts';
import { doubleText } from '../../values/number-text.ts';
import { withPlainDigits } from '../../values/parse.ts';

/** The size of a number as digits without a point, and how many of them come after it. That may be negative. */
export interface Digits {
  readonly value: bigint;
  readonly scale: number;
}

/** The fewest digits that tell a finite double from the others. */
export function shortestDigits(value: number): Digits {
  return readDecimal(doubleText(Math.abs(value))) ?? { value: 0n, scale: 0 };
}

export function grouped(digits: string, size: number): string {
  let text = digits.slice(0, digits.length % size || size);
  for (let at = digits.length % size || size; at < digits.length; at += size) text += `,${digits.slice(at, at + size)}`;
  return text;
}

/** Text that is all digits, of any script that Java reads, in those of ASCII. */
export function plainDigits(text: string): string | undefined {
  if (/^\d+$/.test(text)) return text;
  const plain = withPlainDigits(text);
  return /^\d+$/.test(plain) ? plain : undefined;
}

/**
 * The digits that Java's DecimalFormat rounds. They come of an older method, which writes some whole numbers nearly in
 * full, and stays strictly within half the gap to the nearer neighbour.
 */
export function formatDigits(double: number): Digits {
  const size = Math.abs(double);
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, size);
  const [power, fraction] = [(view.getUint16(0) >> 4) - 1023, BigInt.asUintN(52, view.getBigUint64(0))];
  if (power < 53 && (power >= 0 || power === -1023 || fraction !== 0n)) return shortestDigits(size);
  if (power >= 53 && power < 63) {
    const dropped = String(2 ** Math.max(power - 54, 0)).length - 1;
    return { value: shiftDecimal(BigInt(size), -dropped), scale: -dropped };
  }
  const scale = Math.max(54 - power, 0);
  const quarterGap = 2n ** BigInt(power - 54 + scale) * 5n ** BigInt(scale);
  const exact = (fraction + 2n ** 52n) * 4n * quarterGap;
  const margin = fraction === 0n ? quarterGap : 2n * quarterGap;
  for (let dropped = String(exact).length - 1; ; dropped--) {
    const unit = powerOfTen(dropped);
    const [isLow, isHigh] = [exact % unit < margin, unit - (exact % unit) < margin];
    if (isLow && isHigh) return { value: shiftDecimal(exact, -dropped), scale: scale - dropped };
    if (isLow || isHigh) return { value: exact / unit + BigInt(isHigh), scale: scale - dropped };
  }
}
