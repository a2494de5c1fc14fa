// Seattle's daily high, smoothed over a week. Run with `npx fuseframe run samples/weighted-moving-average.ts`.
import { F, udaf, Window } from 'fuseframe';
import { readCsv } from 'fuseframe/io';

const weather = await readCsv<{ date: string; temp_max: number }>(
  new URL('../node_modules/vega-datasets/data/seattle-weather.csv', import.meta.url),
);

/** A mean in which the first row weighs 1, the second 2, and so on. `merge` gets the earlier rows first. */
const weightedMean = udaf({
  init: () => ({ rows: 0, sum: 0, weighted: 0 }),
  update: (s, x: number) => ({ rows: s.rows + 1, sum: s.sum + x, weighted: s.weighted + (s.rows + 1) * x }),
  merge: (a, b) => ({ rows: a.rows + b.rows, sum: a.sum + b.sum, weighted: a.weighted + b.weighted + a.rows * b.sum }),
  finish: (s) => s.weighted / ((s.rows * (s.rows + 1)) / 2),
  returns: 'double',
});

const week = Window.orderBy('date').rangeBetween('-6 days', Window.currentRow);

await weather
  .select((c) => ({
    date: c.date,
    high: c.temp_max,
    mean: F.round(F.avg(c.temp_max).over(week), 2),
    weighted: F.round(weightedMean(c.temp_max).over(week), 2),
  }))
  .where((c) => c.date.gte('2015-12-22'))
  .orderBy('date')
  .show();
