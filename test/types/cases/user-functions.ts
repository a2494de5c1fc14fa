import { batchUdf, F, groupUdf, schema, udaf, udf, udtf, Window } from 'fuseframe';
import { kinds } from './data.ts';
import { rows } from './expect.ts';

type N = number | null;

const pair = udf((s: string) => [s, s.length], { returns: 'text string, size int' });
const boxed = udf((s: string) => ({ s, other: 1 }), { returns: schema({ s: 'string' }) });
const counts = udf((s: string) => ({ [s]: 1 }), { returns: 'map<string, int>' });
export const area = udf((box: { i: number; d: number }) => box.i * box.d);

export const nested = rows<{
  a: { text: string; size: number };
  b: number;
  c: { s: string };
  d: Map<string, number>;
  e: number;
  f: number;
}>()(
  kinds.select((c) => ({
    a: pair(c.s),
    b: pair(c.s).getField('size'),
    c: boxed(c.s),
    d: counts(c.s),
    e: area(c),
    f: area({ i: c.d, d: c.i }),
  })),
);

export const total = udaf({ init: () => 0, update: (sum, n: number) => sum + n, merge: (a, b) => a + b });
const mean = udaf({
  init: () => ({ sum: 0, n: 0 }),
  update(state, value: number, weight: number) {
    state.sum += value * weight;
    state.n += weight;
  },
  merge: (a, b) => ({ sum: a.sum + b.sum, n: a.n + b.n }),
  finish: ({ sum, n }) => (n > 0 ? sum / n : undefined),
});
const longest = udaf({
  init: () => '',
  update: (best, row: { s: string }) => (row.s.length > best.length ? row.s : best),
  merge: (a, b) => (b.length > a.length ? b : a),
});
const tally = udaf({
  init: (): [number, number] => [0, 0],
  update: ([sum, n], x: number) => [sum + x, n + 1],
  merge: (a, b) => [a[0] + b[0], a[1] + b[1]],
  finish: ([, n]) => n,
});
export const tallied = rows<{ n: number }>()(kinds.agg((c) => ({ n: tally(c.i) })));
export const middle = groupUdf((values: Float64Array) => values.sort()[values.length >> 1] ?? 0);

export const grouped = rows<{ b: boolean; a: number; c: N; d: string; e: number; f: number; g: N; h: N }>()(
  kinds.groupBy('b').agg((c) => ({
    a: total(c.ni),
    c: mean(c.d, 'i'),
    d: longest(c),
    e: total.distinct(c.i).where(c.b),
    f: middle(c.d),
    g: middle(c.ni),
    h: F.sum(c.i).where(c.i.gt(1)),
  })),
);
export const whole = rows<{ a: number; b: N }>()(kinds.limit(0).agg((c) => ({ a: total(c.i), b: middle(c.i) })));

const ahead = Window.orderBy('i').rowsBetween(1, 2);
export const framed = rows<{ a: number; b: N }>()(
  kinds.select((c) => ({ a: total(c.i).over(ahead), b: middle(c.i).over(ahead) })),
);

export const words = udtf(
  function* (s: string) {
    if (s !== 'x') yield { word: s, at: 0 };
  },
  { returns: 'word string, at int' },
);
const upTo = udtf((n: number) => (n > 0 ? [n] : []), { returns: 'int' });

export const selected = rows<{ a: { word: string; at: number }; b: number; c: N }>()(
  kinds.select((c) => ({ a: words(c.s), b: upTo(c.ni), c: upTo.outer(c.i.neg()) })),
);
export const beside = rows<{ s: string; word: string; at: number }>()(kinds.select('s').lateral((c) => words(c.s)));
export const padded = rows<{ s: string; word: string | null; at: N }>()(kinds.select('s').lateral(words.outer('s')));
export const unnamed = rows<{ i: number; col: number }>()(kinds.select('i').lateral((c) => upTo(c.i)));

export const flat = rows<{ part: string }>()(kinds.flatMap((r) => r.s.split(' ').map((part) => ({ part }))));
export const declared = rows<{ n: N }>()(
  kinds.flatMap(
    function* (r) {
      yield { n: r.ni };
    },
    { returns: 'n int?' },
  ),
);
export const perGroup = rows<{ b: boolean; first: string }>()(
  kinds.groupBy('b').flatMapGroups((all, key) => [{ ...key, first: all[0]?.s ?? '' }]),
);

export const halves = batchUdf((a: Float64Array) => a.map((x) => x / 2));
const labels = batchUdf((a: N[], s: string[]) => s.map((each, at) => `${each}${a[at]}`), {
  returns: 'string',
  acceptsNull: true,
});
export const batches = rows<{ a: number; b: N; c: string }>()(
  kinds.select((c) => ({ a: halves(c.i), b: halves('ni'), c: labels(c.ni, c.s) })),
);

// Each is true of the array that it gets.
groupUdf(
  (a: ArrayLike<number>, b: BigInt64Array, c: unknown[], d: ArrayLike<number | string>, e: Date[]) =>
    [a, b, c, d, e].length,
);
groupUdf((values: number[]) => values.length, { acceptsNull: true });
batchUdf((values) => Array.from(values, Number));
