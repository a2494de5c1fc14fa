// The two longest delays at each of three airports. Run with `npx fuseframe run samples/top-per-group.ts`.
import { F, schema, Window } from 'fuseframe';
import { readJson } from 'fuseframe/io';

const flights = await readJson(new URL('../node_modules/vega-datasets/data/flights-20k.json', import.meta.url), {
  schema: schema({ origin: 'string', destination: 'string', delay: 'int' }),
});

// The bound on the rank makes this a top-k: only the rows that may still be among the first two are held.
await flights
  .where((c) => c.origin.isIn('JFK', 'ORD', 'SFO'))
  .withColumn('rank', (c) => F.rank().over(Window.partitionBy(c.origin).orderBy(c.delay.desc())))
  .where((c) => c.rank.lte(2))
  .orderBy('origin', 'rank', 'destination')
  .show();
