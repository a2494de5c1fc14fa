// The plugin compiles this file, so the page gets its loops and no compiler.
import { type DataFrame, defineQuery, F, type QueryParams, schema } from 'fuseframe';

export interface Flight {
  date: string;
  origin: string;
  destination: string;
  delay: number;
  distance: number;
}

export interface Choice {
  origin: string | null;
  miles: number;
  minutes: number;
}

const options = {
  inputs: {
    flights: schema({ date: 'string', origin: 'string', destination: 'string', delay: 'int', distance: 'int' }),
  },
  params: { origin: 'string?', miles: 'int', minutes: 'int' },
  cached: ['flights'],
} as const;

/** A date is written as 2001/01/31 18:45. */
const hourOf = (date: string): number => Number(date.slice(11, 13));

function chosen(flights: DataFrame<Flight>, p: QueryParams<Choice>): DataFrame<Flight & { isLate: boolean }> {
  return flights
    .where((c) => F.lit(p.origin).isNull().or(c.origin.eq(p.origin)))
    .where((c) => c.distance.gte(p.miles))
    .withColumn('isLate', (c) => c.delay.gt(p.minutes));
}

export const busiestAirports = defineQuery({ inputs: options.inputs, cached: ['flights'] }, ({ flights }) =>
  flights
    .groupBy('origin')
    .count()
    .orderBy((c) => [c.count.desc(), c.origin])
    .limit(30),
);

export const byHour = defineQuery(options, ({ flights }, p) =>
  chosen(flights, p)
    .map((r) => ({ hour: hourOf(r.date), isLate: r.isLate }))
    .groupBy('hour')
    .agg((c) => ({ flights: F.count(), late: F.countIf(c.isLate) }))
    .orderBy('hour'),
);

export const worstDestinations = defineQuery(options, ({ flights }, p) =>
  chosen(flights, p)
    .groupBy('destination')
    .agg((c) => ({ flights: F.count(), late: F.countIf(c.isLate) }))
    .where((c) => c.flights.gte(15))
    .orderBy((c) => [c.late.div(c.flights).desc(), c.destination])
    .limit(8),
);
