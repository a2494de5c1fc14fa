import { FuseframeError } from '../../errors.ts';
import { type DecimalType, typeName } from '../../types.ts';
import { doubleToDecimal, type Unscaled } from '../../values/decimal.ts';

/** A sketch's double as the decimal it came from. One at the very end of its type can have been rounded out of it. */
export function sketchedDecimal(value: number, type: DecimalType): Unscaled {
  const decimal = doubleToDecimal(value, type);
  if (decimal !== null) return decimal;
  throw new FuseframeError(
    'UNSUPPORTED',
    `An approximate aggregate gave ${value}, which does not fit ${typeName(type)}. Cast its argument to double.`,
  );
}
