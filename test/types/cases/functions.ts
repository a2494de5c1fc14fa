import { F, Window } from 'fuseframe';
import { kinds } from './data.ts';
import { rows } from './expect.ts';

type N = number | null;
type B = boolean | null;

export const matched = rows<{ like: boolean; ilike: B; rlike: B; named: B; escaped: boolean }>()(
  kinds.select((c) => ({
    like: c.s.like('x%'),
    ilike: c.ns.ilike('Y'),
    rlike: c.s.rlike(c.ns),
    named: F.like('ns', '_'),
    escaped: F.ilike(c.s, '!%', '!'),
  })),
);

export const scalars = rows<{
  joined: string;
  maybe: string | null;
  size: 'big' | 'small';
  filled: number;
  named: string;
  hole: N;
  abs: N;
  big: bigint;
  draw: number;
}>()(
  kinds.select((c) => ({
    joined: F.concat(c.s, F.lit('!')),
    maybe: F.concat('s', 'ns'),
    size: F.if(c.i.gt(1), 'big', 'small'),
    filled: F.ifnull(c.ni, 0),
    named: F.nvl('ns', 's'),
    hole: F.nullif(c.i, 0),
    abs: F.abs(c.ni),
    big: F.abs('big'),
    draw: F.rand(1),
  })),
);

export const grouped = rows<{ b: boolean; spread: N; mean: number; all: boolean; some: B; n: number }>()(
  kinds.groupBy('b').agg((c) => ({
    spread: F.stddev(c.i),
    mean: F.mean('i'),
    all: F.every(c.b),
    some: F.boolOr('nb'),
    n: F.countIf(c.nb),
  })),
);

export const ranked = rows<{ rank: number; dense: number }>()(
  kinds.select((c) => ({ rank: F.rank().over(Window.orderBy(c.ni)), dense: F.denseRank().over(Window.orderBy('ns')) })),
);
