import { FuseframeError } from '../errors.ts';

const ADVICE = {
  tinyint: "does not fit a tinyint. Cast an operand to 'int' first.",
  smallint: "does not fit a smallint. Cast an operand to 'int' first.",
  int: "does not fit an int. Cast an operand to 'long' first.",
  long: "is past 2^53, where a long would lose digits. Cast to 'int64' first.",
  int64: "does not fit 64 bits. Cast an operand to 'double' first.",
  decimal: 'has more digits than its decimal type.',
  date: 'is out of the range of dates.',
  yearMonthInterval: 'is more than the 2^31 months that an interval holds.',
  dayTimeInterval: 'is more than the 285 years that an interval of days and less holds.',
} as const;

/** The error for whole-number arithmetic that leaves its type. `place` is the expression. */
export function overflow(kind: keyof typeof ADVICE, place: string): FuseframeError {
  return new FuseframeError('ARITHMETIC_OVERFLOW', `Overflow in ${place}: the result ${ADVICE[kind]}`);
}
