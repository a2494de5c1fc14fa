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
}>()(
  kinds.groupBy('b').agg((c) => ({
    first: F.first(c.s),
    last: F.last('ni', true),
    best: F.maxBy(c.s, c.i),
    keyed: F.minBy('s', 'ni'),
  })),
);

export const whole = rows<{ list: string[]; set: number[]; pairs: number }>()(
  kinds.agg((c) => ({
    list: F.collectList(c.ns),
    set: F.collectSet('ni'),
    pairs: F.countDistinct('s', c.ni),
  })),
);

export const ofNone = rows<{ top: N[] | null; total: N; mode: string | null; one: N }>()(
  kinds.limit(0).agg((c) => ({
    top: F.maxBy(c.ni, c.i, 3),
    total: F.sumDistinct(c.i),
    mode: F.mode(c.s),
    one: F.percentile(c.i, 0.9),
  })),
);

export const measured = rows<{ b: boolean; median: number; several: number[] | null; corr: N; bits: number }>()(
  kinds.groupBy('b').agg((c) => ({
    median: F.median(c.i),
    several: F.approxPercentile('ni', [0.1, 0.9]),
    corr: F.corr(c.i, 'ni'),
    bits: F.bitOr(c.i),
  })),
);
