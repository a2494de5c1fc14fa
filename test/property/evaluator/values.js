// Spark's values, order and casts with ANSI mode off. A value is held as a query hands it out.

/** The query has more than one right answer, so there is nothing to compare with. */
export class Unspecified extends Error {}

export class Overflow extends Error {}

/** Each widens to those after it. */
export const NUMERIC = ['int', 'long', 'int64', 'float', 'double'];

const RANGES = {
  int: [-(2n ** 31n), 2n ** 31n - 1n],
  long: [1n - 2n ** 53n, 2n ** 53n - 1n],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
};

export const isWhole = (type) => type in RANGES;
export const isFloating = (type) => type === 'float' || type === 'double';
export const inRange = (big, type) => big >= RANGES[type][0] && big <= RANGES[type][1];

/** The type in which values of these types meet. */
export function widest(types) {
  const known = types.filter((type) => type !== 'null');
  return (
    ['unknown', 'timestamp', 'date', ...NUMERIC.toReversed()].find((type) => known.includes(type)) ?? known[0] ?? 'null'
  );
}

/** A bigint as a value of a whole type. */
export function whole(big, type) {
  if (!inRange(big, type)) throw new Overflow();
  return type === 'int64' ? big : Number(big);
}

/** Orders two values of one type, neither of them null. */
export function compare(a, b) {
  if (typeof a === 'string') return Buffer.compare(Buffer.from(a), Buffer.from(b));
  if (Number.isNaN(a) || Number.isNaN(b)) return Number.isNaN(a) - Number.isNaN(b);
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Orders two lists of values, each by its key's direction. */
export function compareKeys(as, bs, keys = []) {
  for (const [at, a] of as.entries()) {
    const b = bs[at];
    const { descending = false, nulls = descending ? 'last' : 'first' } = keys[at] ?? {};
    const order =
      a === null || b === null
        ? ((b === null) - (a === null)) * (nulls === 'first' ? 1 : -1)
        : compare(a, b) * (descending ? -1 : 1);
    if (order !== 0) return order;
  }
  return 0;
}

/** A value as JavaScript source, which tells any two apart. */
export function show(value) {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (value instanceof Date) return `new Date(${value.getTime()})`;
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  const fields = Object.entries(value).map(([name, item]) => `${name}: ${show(item)}`);
  return `{ ${fields.join(', ')} }`;
}

function floatingText(value, type) {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  let shortest = value;
  for (let digits = 9; type === 'float' && digits > 0; digits--) {
    if (Math.fround(Number(value.toPrecision(digits))) === value) shortest = Number(value.toPrecision(digits));
  }
  const pointed = (text) => (text.includes('.') ? text : `${text}.0`);
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) return pointed(String(shortest));
  const [digits, exponent] = shortest.toExponential().split('e');
  return `${pointed(digits)}E${Number(exponent)}`;
}

function toText(value, from) {
  if (isFloating(from)) return floatingText(value, from);
  if (from !== 'timestamp') return String(value);
  const text = value.toISOString().replace('T', ' ');
  return text.replace(/\.?0*Z$/, '');
}

function fromText(text, to) {
  if (to === 'boolean') return /^(t|true|y|yes|1)$/i.test(text) || (/^(f|false|n|no|0)$/i.test(text) ? false : null);
  if (isFloating(to)) {
    const isNumber = /^(-?\d+(\.\d*)?(E-?\d+)?|NaN|-?Infinity)$/.test(text);
    if (!isNumber && /^-?[\d.]+[dfe]|^(nan|-?inf)/i.test(text)) throw new Unspecified('a rare spelling');
    return isNumber ? cast(Number(text), 'double', to) : null;
  }
  if (to === 'date') {
    if (/^\d{4}-\d\d-\d\d($| )/.test(text)) return text.slice(0, 10);
    if (/^-?\d{4}/.test(text)) throw new Unspecified('a rare spelling');
    return null;
  }
  const digits = /^(-?\d+)(\.\d*)?$/.exec(text)?.[1];
  return digits && inRange(BigInt(digits), to === 'int' ? 'int' : 'int64') ? whole(BigInt(digits), to) : null;
}

function floatingToWhole(value, to) {
  const [least, most] = RANGES[to === 'int' ? 'int' : 'int64'];
  if (Number.isNaN(value)) return whole(0n, to);
  return whole(value <= least ? least : value >= most ? most : BigInt(Math.trunc(value)), to);
}

export function cast(value, from, to) {
  if (value === null || from === to || from === 'unknown' || to === 'unknown') return value;
  if (to === 'string') return toText(value, from);
  if (from === 'string') return fromText(value.trim(), to);
  if (from === 'date') return new Date(value);
  if (to === 'date') return value.toISOString().slice(0, 10);
  if (to === 'timestamp') return new Date(value * 1000);
  if (from === 'timestamp') return to === 'long' ? Math.floor(value / 1000) : value / 1000;
  if (to === 'boolean') return Number(value) !== 0;
  if (isFloating(to)) return to === 'float' ? Math.fround(Number(value)) : Number(value);
  if (isFloating(from)) return floatingToWhole(value, to);
  return whole(to === 'int' ? BigInt.asIntN(32, BigInt(value)) : BigInt(value), to);
}
