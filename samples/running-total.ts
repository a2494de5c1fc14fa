// Seattle's rain so far in the year, at the end of each quarter. Run with `npx fuseframe run samples/running-total.ts`.
import { createSession } from 'fuseframe';
import { readCsv } from 'fuseframe/io';

const session = createSession();
session.createTempView(
  'weather',
  await readCsv(new URL('../node_modules/vega-datasets/data/seattle-weather.csv', import.meta.url)),
);

// With ORDER BY and no frame, a window runs from the start of its partition through the row.
// QUALIFY filters after the window, so the totals still count every day.
await session
  .sql(
    `SELECT date, round(sum(precipitation) OVER (PARTITION BY year(date) ORDER BY date), 1) AS millimetres
     FROM weather
     QUALIFY date = last_day(date) AND month(date) % 3 = 0
     ORDER BY date`,
  )
  .show();
