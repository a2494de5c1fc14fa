// A udtf makes any number of rows of each row, and so does flatMap.
import { udtf } from 'fuseframe';
import { days, session } from './weather.ts';

const warnings = udtf(
  function* (low: number, wind: number) {
    if (low < 0) yield { warning: 'frost' };
    if (wind > 7) yield { warning: 'gale' };
  },
  { returns: 'warning string' },
);

await days
  .lateral((c) => warnings(c.temp_min, c.wind))
  .groupBy('warning')
  .count()
  .orderBy('warning')
  .show();

await days
  .flatMap(function* (day) {
    if (day.temp_min < 0) yield { warning: 'frost' };
    if (day.wind > 7) yield { warning: 'gale' };
  })
  .groupBy('warning')
  .count()
  .orderBy('warning')
  .show();

session.register('warnings', warnings);
await session
  .sql('SELECT warning, count(*) AS count FROM days, LATERAL warnings(temp_min, wind) GROUP BY 1 ORDER BY 1')
  .show();
