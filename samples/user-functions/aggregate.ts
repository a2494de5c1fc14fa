// A udaf folds rows into a state. The first has a Map; the second takes whole rows, and its state lies in typed arrays.
import { F, udaf } from 'fuseframe';
import { days, session } from './weather.ts';

const commonest = udaf({
  init: () => new Map<string, number>(),
  update: (counts, value: string) => counts.set(value, (counts.get(value) ?? 0) + 1),
  merge(counts, later) {
    for (const [value, count] of later) counts.set(value, (counts.get(value) ?? 0) + count);
  },
  finish: (counts) => [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0],
  returns: 'string',
});

/** The wind that the average drop of rain fell in. */
const windInRain = udaf({
  init: () => ({ weighted: 0, rain: 0 }),
  update(state, day: { wind: number; precipitation: number }) {
    state.weighted += day.wind * day.precipitation;
    state.rain += day.precipitation;
  },
  merge: (a, b) => ({ weighted: a.weighted + b.weighted, rain: a.rain + b.rain }),
  finish: ({ weighted, rain }) => Math.round((10 * weighted) / rain) / 10,
});

await days
  .groupBy((c) => ({ year: F.year(c.date) }))
  .agg((c) => ({ weather: commonest(c.weather), wind: windInRain(c) }))
  .orderBy('year')
  .show();

session.register('commonest', commonest);
session.register('wind_in_rain', windInRain);
await session
  .sql(
    'SELECT year(date) AS year, commonest(weather) AS weather, wind_in_rain(struct(*)) AS wind FROM days GROUP BY 1 ORDER BY 1',
  )
  .show();
