import { F, Window } from 'fuseframe';
import { kinds, sales } from './data.ts';
import { rows } from './expect.ts';

type N = number | null;

export const grouped = rows<{ b: boolean; n: number; sum: number; big: bigint; avg: number; min: string; max: Date }>()(
  kinds.groupBy('b').agg((c) => ({
    n: F.count(),
    sum: F.sum(c.i),
    big: F.sum(c.big),
    avg: F.avg(c.big),
    min: F.min(c.s),
    max: F.max(c.t),
  })),
);
export const groupedByNames = rows<{
  b: boolean;
  n: number;
  all: number;
  sum: number;
  big: bigint;
  avg: number;
  min: string;
}>()(
  kinds.groupBy('b').agg(() => ({
    n: F.count('ni'),
    all: F.count('*'),
    sum: F.sum('i'),
    big: F.sum('big'),
    avg: F.avg('d'),
    min: F.min('s'),
  })),
);
export const ofNullable = rows<{
  ns: string | null;
  n: number;
  a: N;
  b: N;
  c: N;
  d: bigint | null;
  e: string | null;
}>()(
  kinds.groupBy('ns').agg((c) => ({
    n: F.count(c.ni),
    a: F.sum(c.ni),
    b: F.avg('ni'),
    c: F.min(c.ni),
    d: F.sum('nbig'),
    e: F.max('ns'),
  })),
);
export const ofLiterals = rows<{ b: boolean; sum: number; max: 0 | 1 }>()(
  kinds
    .groupBy('b')
    .agg((c) => ({ sum: F.sum(F.when(c.nb, 1).otherwise(0)), max: F.max(F.when(c.nb, 1).otherwise(0)) })),
);
export const combined = rows<{ b: boolean; a: number; ratio: N; some: boolean }>()(
  kinds
    .groupBy('b')
    .agg((c) => ({ a: F.sum(c.i).add(F.max('i')), ratio: F.count().div(F.sum(c.i)), some: F.sum(c.i).gt(0) })),
);
export const byComputedKey = rows<{ cheap: boolean; note: string | null; count: number }>()(
  sales.groupBy((c) => ({ cheap: c.price.lt(10), note: 'note' })).count(),
);
export const byTwoKeys = rows<{ category: string; qty: number; count: number }>()(
  sales.groupBy('category', 'qty').count(),
);

// A whole frame, unlike a group, can have no rows.
const none = kinds.where((c) => c.i.lt(0));

export const whole = rows<{ n: number; sum: N; avg: N; min: string | null; max: Date | null; more: N; safe: number }>()(
  none.agg((c) => ({
    n: F.count(),
    sum: F.sum('i'),
    avg: F.avg(c.i),
    min: F.min(c.s),
    max: F.max('t'),
    more: F.sum(c.i).add(1),
    safe: F.coalesce(F.sum(c.i), 0),
  })),
);
export const noKeys = rows<{ sum: N }>()(none.groupBy().agg((c) => ({ sum: F.sum(c.i) })));
export const noComputedKeys = rows<{ sum: N }>()(none.groupBy(() => ({})).agg((c) => ({ sum: F.sum(c.i) })));
export const inSelect = rows<{ sum: N; n: number }>()(none.select((c) => ({ sum: F.sum(c.i), n: F.count() })));
export const windowOfWhole = rows<{ sum: N }>()(none.agg((c) => ({ sum: F.sum(F.sum(c.i)).over(Window) })));
export const windowOfGroups = rows<{ b: boolean; sum: number }>()(
  kinds.groupBy('b').agg((c) => ({ sum: F.sum(F.sum(c.i)).over(Window) })),
);

export const ordered = Window.partitionBy('b').orderBy('i', F.col('d').desc());
const byI = Window.orderBy('i');
const { unboundedPreceding, unboundedFollowing, currentRow } = Window;

export const windows = rows<{ rank: number; a: number; b: N; c: bigint; d: string; e: number }>()(
  kinds.select((c) => ({
    rank: F.rowNumber().over(ordered),
    a: F.sum(c.i).over(Window),
    b: F.sum('ni').over(ordered),
    c: F.sum('big').over(Window.partitionBy(c.b, 's')),
    d: F.max(c.s).over(Window.orderBy(c.t.desc(), c.i)),
    e: F.avg(c.i).over(ordered).add(1),
  })),
);
export const framesWithTheRow = rows<{ a: number; b: number; c: number; d: number; e: number }>()(
  kinds.select((c) => ({
    a: F.sum(c.i).over(byI.rowsBetween(-1, 1)),
    b: F.sum(c.i).over(byI.rowsBetween(unboundedPreceding, currentRow)),
    c: F.sum(c.i).over(byI.rowsBetween(currentRow, unboundedFollowing)),
    d: F.sum(c.i).over(byI.rangeBetween(-5, 0)),
    e: F.count().over(byI.rowsBetween(1, 2)),
  })),
);

const size: number = 1;
export const framesThatCanBeEmpty = rows<{ a: N; b: N; c: N; d: N; e: N; f: N }>()(
  kinds.select((c) => ({
    a: F.sum(c.i).over(byI.rowsBetween(1, 2)),
    b: F.min(c.i).over(byI.rowsBetween(unboundedPreceding, -1)),
    c: F.avg('i').over(byI.rangeBetween(2, 20)),
    d: F.sum(c.i).over(byI.rowsBetween(size, unboundedFollowing)),
    e: F.sum(c.i).over(byI.rowsBetween(-2, -size)),
    f: F.sum(c.i).over(Window.rowsBetween(1, 1).orderBy('i').partitionBy('b')),
  })),
);
