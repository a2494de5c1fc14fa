/** Java's spelling, which Spark uses: always a decimal point, and an exponent outside 0.001 to 10^7. */
function javaText(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const [digits, exponent] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}

export function doubleText(value: number): string {
  // Java takes the nearer of the two-digit spellings, which differs only here.
  return Math.abs(value) === Number.MIN_VALUE ? `${value < 0 ? '-' : ''}4.9E-324` : javaText(value);
}

export function floatText(value: number): string {
  for (let digits = 2; digits <= 9 && value !== 0; digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) === value) return javaText(shorter);
  }
  return javaText(value);
}
