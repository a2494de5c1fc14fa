import { F } from 'fuseframe';
import { kinds } from './data.ts';
import { rows } from './expect.ts';

type N = number | null;

export const picked = rows<{
  b: boolean;
  first: string;
  last: N;
  best: string;
  keyed: string | null;
  top: N[] | null;
}>()(
  kinds.groupBy('b').agg((c) => ({
    first: F.first(c.s),
    last: F.last('ni', true),
    best: F.maxBy(c.s, c.i),
    keyed: F.minBy('s', 'ni'),
    top: F.maxBy(c.ni, c.i, 3),
  })),
);

export const whole = rows<{ list: string[]; set: number[]; pairs: number; total: N; mode: string | null }>()(
  kinds.agg((c) => ({
    list: F.collectList(c.ns),
    set: F.collectSet('ni'),
    pairs: F.countDistinct('s', c.ni),
    total: F.sumDistinct(c.i),
    mode: F.mode(c.s),
  })),
);

export const measured = rows<{ b: boolean; median: number; one: N; several: number[] | null; corr: N; bits: number }>()(
  kinds.groupBy('b').agg((c) => ({
    median: F.median(c.i),
    one: F.percentile(c.i, 0.9),
    several: F.approxPercentile('ni', [0.1, 0.9]),
    corr: F.corr(c.i, 'ni'),
    bits: F.bitOr(c.i),
  })),
);
