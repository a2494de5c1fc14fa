import { fromColumns } from 'fuseframe';
import { readCsv } from 'fuseframe/io';
import { describe, expect, it } from 'vitest';
import { packingOf } from '../../runtime/columns/packed-strings.ts';
import { range } from './large.js';

const LEAST_PACKED = 2 ** 19;

const textOf = (id) =>
  id % 11 === 0 ? null : id % 50_000 === 1 ? `😀${id}` : `${'long enough '.repeat(id % 2)}${id}x`;

function isPacked(frame) {
  const [{ columns }] = frame.recipe.source.scan([]);
  return packingOf(columns[frame.columns.indexOf('text')]) !== undefined;
}

/** Checks that each row has its id's text, or none where `isPadded` says so. */
async function expectTexts(frame, count, isPadded = () => false) {
  const { id, text } = await frame.select('id', 'text').toColumns();
  expect(id.length).toBe(count);
  expect(text.findIndex((each, at) => each !== (isPadded(id[at]) ? null : textOf(id[at])))).toBe(-1);
}

async function cachedFile(count) {
  const bytes = new TextEncoder().encode(`id,text\n${range(count, (id) => `${id},${textOf(id) ?? ''}`).join('\n')}`);
  return (await readCsv(bytes, { schema: 'id int, text string?' })).cache();
}

describe('the distinct strings of a cached file', () => {
  it('stay as they are while they are few', async () => {
    const frame = await cachedFile(40_000);
    expect(isPacked(frame)).toBe(false);
    await expectTexts(frame, 40_000);
  });

  it('are packed when they are many, and pass through joins, filters and sorts that way', async () => {
    const frame = await cachedFile(LEAST_PACKED);
    expect(isPacked(frame)).toBe(true);

    const ids = fromColumns({ id: Int32Array.from(range(LEAST_PACKED / 2, (at) => at * 3)) });
    const joined = await ids.join(frame, { on: 'id', how: 'left' }).cache();
    expect(isPacked(joined)).toBe(true);
    await expectTexts(joined, LEAST_PACKED / 2, (id) => id >= LEAST_PACKED);

    const few = await joined
      .where((c) => c.id.lt(60_000))
      .orderBy((c) => c.id.desc())
      .cache();
    expect(isPacked(few)).toBe(false);
    await expectTexts(few, 20_000);
    await expectTexts(frame, LEAST_PACKED);
  });
});
