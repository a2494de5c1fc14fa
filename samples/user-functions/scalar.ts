// A udf gives a value for each row. This one gives a struct, whose two fields cost one call and no object.
import { F, udf } from 'fuseframe';
import { days, session } from './weather.ts';

const feel = udf((high: number, low: number) => {
  const swing = high - low;
  if (low < 0) return { label: 'frosty', swing };
  return { label: high >= 25 ? 'hot' : 'mild', swing };
});

await days
  .withColumn('feel', (c) => feel(c.temp_max, c.temp_min))
  .groupBy((c) => ({ label: c.feel.getField('label') }))
  .agg((c) => ({ days: F.count(), swing: F.round(F.max(c.feel.getField('swing')), 1) }))
  .orderBy('label')
  .show();

session.register('feel', feel);
await session
  .sql(
    `SELECT feel(temp_max, temp_min).label AS label, count(*) AS days, round(max(feel(temp_max, temp_min).swing), 1) AS swing
     FROM days GROUP BY 1 ORDER BY 1`,
  )
  .show();
