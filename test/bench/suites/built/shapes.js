// The queries, over frames. `least` is a number through the JIT, and a parameter when they are built.

export const FACTS = 'id1 string, id3 string, id4 int, id6 int, v1 int, v3 double';
export const WEIGHTS = 'id6 int, w double';

const chosen = (facts, least) => facts.where((c) => c.v1.gt(least));

/** This folder is in a package of its own, where only a build knows the name `fuseframe`, so the library is passed in. */
export function shapesOf({ F, udf, Window }) {
  const fee = udf((quantity, price) => (price > 50 ? quantity * price * 0.9 : quantity * price + 1));

  return {
    udf: ({ facts }, least) =>
      chosen(facts, least)
        .groupBy('id1')
        .agg((c) => ({ s: F.sum(fee(c.v1, c.v3)) })),
    manyKeys: ({ facts }, least) =>
      chosen(facts, least)
        .groupBy('id3')
        .agg((c) => ({ s: F.avg(c.v3) })),
    join: ({ facts, weights }, least) =>
      chosen(facts, least)
        .join(weights, { on: 'id6' })
        .agg((c) => ({ s: F.sum(c.w.mul(c.v3)) })),
    window: ({ facts }, least) =>
      chosen(facts, least)
        .withColumn('running', (c) => F.sum(c.v1).over(Window.partitionBy(c.id4).orderBy(c.v3)))
        .groupBy('id4')
        .agg((c) => ({ s: F.sum(c.running) })),
    top: ({ facts }, least) =>
      chosen(facts, least)
        .select((c) => ({ id6: c.id6, s: c.v3 }))
        .orderBy((c) => [c.s.desc(), c.id6])
        .limit(10),
  };
}
