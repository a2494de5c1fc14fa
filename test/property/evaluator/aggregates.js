import { cast, compare, compareKeys, inRange, isWhole, show, Unspecified, whole } from './values.js';

const add = (values, zero) => values.reduce((total, value) => total + value, zero);

function sumWhole(values, type) {
  const [gains, losses] = [(big) => big > 0n, (big) => big < 0n].map((has) => add(values.map(BigInt).filter(has), 0n));
  const total = whole(gains + losses, type);
  if (!inRange(gains, type) || !inRange(losses, type)) throw new Unspecified('a sum may overflow on its way');
  return total;
}

function sumDoubles(values) {
  const finite = values.filter((value) => Number.isFinite(value) && value !== 0);
  const isExact = finite.every((value) => Number.isInteger(value * 256) && Math.abs(value) < 2 ** 34);
  const isSwamped = !values.every(Number.isFinite) && finite.every((value) => Math.abs(value) < 1e304);
  if (!isExact && !isSwamped && finite.length > 2) throw new Unspecified('a sum depends on its order');
  return add(values, 0);
}

function extreme(values, sign) {
  const best = values.reduce((a, b) => (compare(b, a) * sign > 0 ? b : a));
  if (values.some((value) => compare(value, best) === 0 && show(value) !== show(best))) {
    throw new Unspecified('0 ties with -0');
  }
  return best;
}

/** An aggregate of its argument's values for some rows. */
export function aggregate({ fn, type, arg }, all) {
  const values = all.filter((value) => value !== null);
  if (fn === 'count') return values.length;
  if (values.length === 0) return null;
  if (fn === 'min' || fn === 'max') return extreme(values, fn === 'max' ? 1 : -1);
  if (isWhole(type)) return sumWhole(values, type);
  const total = sumDoubles(values.map((value) => cast(value, arg.type, 'double')));
  return fn === 'avg' ? total / values.length : total;
}

function shifted(value, type, offset) {
  if (value === null) return null;
  if (type === 'date') return new Date(Date.parse(value) + offset * 86_400_000).toISOString().slice(0, 10);
  if (isWhole(type)) return BigInt(value) + BigInt(offset);
  return type === 'float' ? Math.fround(value + offset) : value + offset;
}

/** The members of a sorted partition that are in the frame of the one at `at`. Each has its sort keys in `order`. */
export function frameOf(members, at, orderBy, frame) {
  const { unit, start, end } = frame ?? { unit: 'range', start: -Infinity, end: orderBy.length > 0 ? 0 : Infinity };
  const side = (member, position, offset) => {
    if (!Number.isFinite(offset)) return -offset;
    if (unit === 'rows') return position - (at + offset);
    const own = members[at].order;
    if (offset === 0) return compareKeys(member.order, own, orderBy);
    const [{ expr, descending }] = orderBy;
    return compareKeys(member.order, [shifted(own[0], expr.type, descending ? -offset : offset)], orderBy);
  };
  return members.filter((member, position) => side(member, position, start) >= 0 && side(member, position, end) <= 0);
}
