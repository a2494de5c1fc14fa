import { FuseframeError } from '../errors.ts';

const ADVICE = {
  int: "does not fit an int. Cast an operand to 'long' first.",
  long: "is past 2^53, where a long would lose digits. Cast to 'int64' first.",
  int64: "does not fit 64 bits. Cast an operand to 'double' first.",
} as const;

/** The error for whole-number arithmetic that leaves its type. `place` is the expression. */
export function overflow(kind: keyof typeof ADVICE, place: string): FuseframeError {
  return new FuseframeError('ARITHMETIC_OVERFLOW', `Overflow in ${place}: the result ${ADVICE[kind]}`);
}
