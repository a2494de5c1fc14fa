// Groups each user's clicks into visits, which end after half an hour without one. Run with `npx fuseframe run samples/visits.ts`.
import { F, fromRows, Window } from 'fuseframe';

const click = (user: string, time: string, page: string): { user: string; at: Date; page: string } => ({
  user,
  at: new Date(`2026-03-02T${time}:00Z`),
  page,
});

const clicks = fromRows([
  click('ada', '09:00', '/'),
  click('bob', '09:05', '/pricing'),
  click('ada', '09:20', '/docs'),
  click('ada', '09:50', '/docs/windows'),
  click('bob', '09:36', '/'),
  click('ada', '14:00', '/blog'),
  click('bob', '09:40', '/signup'),
  click('ada', '14:10', '/pricing'),
]);

const byUser = Window.partitionBy('user').orderBy('at');

await clicks
  .withColumn('gap', (c) => F.unixSeconds(c.at).sub(F.unixSeconds(F.lag(c.at).over(byUser))))
  // A click starts a visit if it is the first or follows a gap, so counting those clicks so far numbers the visits.
  .withColumn('visit', (c) => F.countIf(c.gap.isNull().or(c.gap.gt(30 * 60))).over(byUser))
  .groupBy('user', 'visit')
  .agg((c) => ({ start: F.min(c.at), end: F.max(c.at), clicks: F.count(), landing: F.minBy(c.page, c.at) }))
  .orderBy('user', 'visit')
  .show();
