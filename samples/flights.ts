// Which airports in each state keep their passengers waiting? Run with `npm start`.
import { F, schema, udf, Window } from 'fuseframe';
import { readCsv, readJson } from 'fuseframe/io';

const data = new URL('../node_modules/vega-datasets/data/', import.meta.url);

// 20,000 US flights of early 2001, from the Bureau of Transportation Statistics.
const flights = await readJson(new URL('flights-20k.json', data), {
  schema: schema({ origin: 'string', delay: 'int', distance: 'int' }),
});
const airports = await readCsv<{ iata: string; name: string; state: string | null }>(new URL('airports.csv', data));

/** Minutes lost for each hour in the air, at 500 miles an hour. Arriving early gains nothing. */
const lostPerHour = udf((delay: number, miles: number) => (delay > 0 ? delay / (miles / 500) : 0), {
  name: 'lostPerHour',
});

export const worstAirports = flights
  .filter((flight) => flight.distance >= 200)
  .groupBy('origin')
  .agg((c) => ({ flights: F.count(), lost: F.avg(lostPerHour(c.delay, c.distance)) }))
  .where((c) => c.flights.gte(100))
  .join(airports, { on: (l, r) => l.origin.eq(r.iata) })
  .withColumn('rank', (c) => F.rowNumber().over(Window.partitionBy(c.state).orderBy(c.lost.desc())))
  .where((c) => c.rank.eq(1))
  .map((r) => ({
    state: r.state,
    airport: r.name,
    flights: r.flights,
    minutesLostPerHour: Math.round(r.lost * 10) / 10,
  }))
  .orderBy((c) => [c.minutesLostPerHour.desc(), c.state]);

console.log('The busy airport of each state that loses the most minutes for each hour flown:\n');
await worstAirports.show(10, 40);
console.log('\nTo see the plan and the generated code: npm start -- --explain');
