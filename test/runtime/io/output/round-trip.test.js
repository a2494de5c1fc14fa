import fc from 'fast-check';
import { fromColumns } from 'fuseframe';
import { readCsv, readJson, writeCsv, writeJson, writeText } from 'fuseframe/io';
import { expect, test } from 'vitest';
import { forAll, TIMEOUT } from '../../../property/settings.js';
import { chunkSizes, streamOf } from '../reading.js';
import { frameOf, tables } from './tables.js';
import { textOf } from './writing.js';

const csvOptions = fc
  .record(
    {
      delimiter: fc.constantFrom(',', '\t', ';', '|'),
      newline: fc.constant('\r\n'),
      bom: fc.boolean(),
      gzip: fc.boolean(),
    },
    { requiredKeys: [] },
  )
  .chain((options) =>
    // Among semicolons, only the option tells what 1.000 is.
    fc
      .constantFrom(...(options.delimiter === ';' ? ['.', ','] : [undefined]))
      .map((decimal) => ({ ...options, decimal })),
  );

test.each([
  ['CSV', (frame, options) => writeCsv(frame, null, { ...options, raw: true }), readCsv, csvOptions],
  ['JSON', (frame, options) => writeJson(frame, null, options), readJson, fc.record({ lines: fc.boolean() })],
])('any table survives %s, however it is cut', { timeout: TIMEOUT }, (_, write, read, options) =>
  forAll(fc.tuple(tables, fc.boolean(), options, chunkSizes), 40, async ([table, isCached, chosen, sizes]) => {
    const bytes = await write(await frameOf(table, isCached), chosen);
    const back = await read(streamOf(bytes, sizes), { schema: table.schema, decimal: chosen.decimal });
    expect(await back.collect({ decimals: 'string' })).toEqual(table.rows);
  }),
);

test('microseconds survive both', { timeout: TIMEOUT }, () =>
  forAll(fc.array(fc.maxSafeInteger(), { minLength: 1 }), 10, async (micros) => {
    const frame = fromColumns({ micros }).selectExpr('timestamp_micros(micros) AS t');
    const options = { schema: 't timestamp' };
    for (const back of [
      await readCsv(await writeCsv(frame), options),
      await readJson(await writeJson(frame), options),
    ]) {
      expect((await back.selectExpr('unix_micros(t) AS m').collect()).map(({ m }) => Number(m))).toEqual(micros);
    }
  }),
);

test('a double is written with the digits that JavaScript gives it', { timeout: TIMEOUT }, () => {
  const near = fc
    .tuple(fc.maxSafeInteger(), fc.nat(15), fc.nat(9))
    .map(([n, cut, places]) => (n % 10 ** cut) / 10 ** places);
  const digits = (numeral) => numeral.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  return forAll(fc.array(near, { minLength: 200, maxLength: 200 }), 10, async (values) => {
    const lines = (await textOf(writeText, fromColumns({ x: new Float64Array(values) }))).trimEnd().split('\n');
    expect(lines.map(Number)).toEqual(values);
    expect(lines.map(digits)).toEqual(values.map(String).map(digits));
  });
});

test.each(['double', 'float'])('a %s is spelt as its cast to a string spells it', { timeout: TIMEOUT }, (type) => {
  const scaled = fc.tuple(fc.integer(), fc.integer({ min: -13, max: 13 })).map(([whole, power]) => whole * 10 ** power);
  const powers = fc.integer({ min: -12, max: 70 }).map((power) => 2 ** power);
  return forAll(fc.array(fc.oneof(scaled, powers), { minLength: 200, maxLength: 200 }), 10, async (values) => {
    const frame = fromColumns({ x: new Float64Array(values) });
    const written = (expression) => textOf(writeText, frame.selectExpr(expression));
    expect(await written(`${type}(x)`)).toBe(await written(`string(${type}(x))`));
  });
});
