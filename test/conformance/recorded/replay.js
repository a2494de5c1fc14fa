import { difference } from '../compare/difference.js';
import { ourAnswer } from '../compare/ours.js';
import { showBoth } from '../compare/show.js';

function fault({ sql, recorded, refused }, ours) {
  if (!recorded) return 'no answer is recorded: run npm run test:spark -- --record';
  if (ours.error === 'CRASH') return 'crashed';
  if (refused) return ours.error === refused ? undefined : `not refused with ${refused}`;
  if (recorded.error) return ours.error ? undefined : 'answered, though Spark rejects it';
  return ours.error ? 'refused' : difference(sql, recorded, ours);
}

/** Runs one case after the views that precede it. Returns a description of what is wrong, if anything is. */
export function replayCase(product, steps, step, options) {
  const session = product.createSession();
  for (const { sql, isView } of steps.slice(0, steps.indexOf(step))) if (isView) session.sql(sql);
  const ours = ourAnswer(product, session, step, options);
  const why = fault(step, ours);
  return why && showBoth(why, step.sql, step.recorded ?? { error: 'unknown' }, ours);
}
