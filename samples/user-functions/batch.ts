// A batchUdf gets thousands of rows at a time, as arrays. That suits code that already works on typed arrays.
import { batchUdf, F } from 'fuseframe';
import { days, session } from './weather.ts';

const fahrenheit = batchUdf((celsius: Float64Array) => celsius.map((degrees) => degrees * 1.8 + 32));

await days
  .groupBy('weather')
  .agg((c) => ({ highest: F.round(F.max(fahrenheit(c.temp_max)), 1) }))
  .orderBy('weather')
  .show();

session.register('fahrenheit', fahrenheit);
await session
  .sql('SELECT weather, round(max(fahrenheit(temp_max)), 1) AS highest FROM days GROUP BY 1 ORDER BY 1')
  .show();
