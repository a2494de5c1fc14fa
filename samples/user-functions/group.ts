// A groupUdf gets the columns of a whole group or frame, and gives one value. flatMapGroups gets its rows, and gives rows.
import { F, groupUdf } from 'fuseframe';
import { days, session } from './weather.ts';

const longestDrySpell = groupUdf(
  (rain: Float64Array) => {
    let [longest, run] = [0, 0];
    for (const millimetres of rain) longest = Math.max(longest, (run = millimetres > 0 ? 0 : run + 1));
    return longest;
  },
  { returns: 'int' },
);

// A group's rows come in the order of the input, which here is by date.
const years = days.groupBy((c) => ({ year: F.year(c.date) }));
await years
  .agg((c) => ({ days: longestDrySpell(c.precipitation) }))
  .orderBy('year')
  .show();

session.register('longest_dry_spell', longestDrySpell);
await session
  .sql('SELECT year(date) AS year, longest_dry_spell(precipitation) AS days FROM days GROUP BY 1 ORDER BY 1')
  .show();

await years
  .flatMapGroups(
    (rows, { year }) =>
      rows
        .toSorted((a, b) => b.precipitation - a.precipitation)
        .slice(0, 2)
        .map(({ date }) => ({ year, date })),
    {
      returns: 'year int, date date',
    },
  )
  .orderBy('date')
  .show();
