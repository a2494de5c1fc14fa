import { F, udf } from 'fuseframe';
import { kinds } from './data.ts';
import { rows } from './expect.ts';

type N = number | null;

export const twice = udf((n: number) => n * 2);
export const band = udf((n: number) => (n < 1 ? 'low' : 'high'), { name: 'band', deterministic: true });
export const repeat = udf((text: string, times: number) => text.repeat(times));
export const orZero = udf((n: number | null) => n ?? 0, { acceptsNull: true });

export const nullArguments = rows<{ a: number; b: N; c: number; d: N; e: N; f: number; g: number; h: N }>()(
  kinds.select((c) => ({
    a: twice(c.i),
    b: twice(c.ni),
    c: twice('i'),
    d: twice('ni'),
    e: twice(null),
    f: orZero(c.ni),
    g: orZero('ni'),
    h: twice(c.d.div(c.i)),
  })),
);

export const severalArguments = rows<{ a: string; b: string | null; c: string; d: 'low' | 'high'; e: number }>()(
  kinds.select((c) => ({
    a: repeat(c.s, 2),
    b: repeat('s', 'ni'),
    c: repeat(F.lit('x'), c.i),
    d: band(twice(c.i)),
    e: twice(c.i).add(1),
  })),
);

const one = udf(() => 1);
const total = udf((...parts: number[]) => parts.reduce((sum, part) => sum + part, 0));
const padded = udf((text: string, width = 3) => text.padStart(width as number));
const shown = udf((value: unknown) => String(value));

export const arities = rows<{ a: number; b: N; c: string; d: string; e: string }>()(
  kinds.select((c) => ({ a: one(), b: total(c.i, 'ni', 3), c: padded(c.s), d: padded(c.s, 5), e: shown(c.t) })),
);

const maybe = udf((n: number) => (n > 0 ? n : undefined));
const nothing = udf((n: number): void => void n);
const wide = udf((n: number) => n, { returns: 'int64' });
const parsed = udf((n: number) => JSON.parse(n > 0 ? '1' : 'null'), { returns: 'int' });
const opaque = udf((n: number) => JSON.parse(String(n)));
const listed = udf((n: number) => [n]);
const rate = 2;
const scaled = udf((n: number) => n * rate, { capture: { rate }, returns: 'double' });

export const results = rows<{ a: N; b: null; c: bigint; d: N; e: unknown; f: number[]; g: number }>()(
  kinds.select((c) => ({
    a: maybe(c.i),
    b: nothing(c.i),
    c: wide(c.i),
    d: parsed(c.i),
    e: opaque(c.i),
    f: listed(c.i),
    g: scaled(c.i),
  })),
);

export const ofGroups = rows<{ b: boolean; a: number }>()(kinds.groupBy('b').agg((c) => ({ a: twice(F.sum(c.i)) })));
export const ofNoRows = rows<{ a: N; b: number }>()(
  kinds.limit(0).agg((c) => ({ a: twice(F.sum(c.i)), b: orZero(F.sum(c.i)) })),
);
