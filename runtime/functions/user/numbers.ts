/** So many characters spell a whole number that fits 31 bits. */
const LONGEST = 9;

const [ZERO, POINT] = [48, 46];

/** `+text.slice(from, to)`. V8 makes that string and leaves JavaScript to read it, which a few plain digits do not need. */
export function numberInSlice(text: string, from = 0, to = text.length): number {
  const isShort = (from | 0) === from && (to | 0) === to && from >= 0 && to <= text.length && to - from <= LONGEST;
  if (!isShort) return +text.slice(from, to);
  let digits = 0;
  let scale = 0;
  let at = from | 0;
  for (; at < to; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= ZERO && unit <= ZERO + 9) {
      digits = (digits * 10 + unit - ZERO) | 0;
      scale = (scale * 10) | 0;
    } else if (unit === POINT && scale === 0 && at > from) scale = 1;
    else break;
  }
  // Both are exact, so their quotient is rounded as the text would be.
  return at !== to || at === from ? +text.slice(from, to) : scale === 0 ? digits : digits / scale;
}
