// Modules that were generated earlier, by keep-built.js. If one fails, mend the runtime: its users' modules would fail too.
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as runtime from '../../dist/runtime/index.js';
import { INTERFACE_VERSION } from '../../dist/runtime/built/version.js';
import { RUN_ALL } from '../conformance/built-cases.js';
import { difference } from '../conformance/compare/difference.js';
import { createProject } from './project.js';
import { CALLS, EXPECTED } from './shop.js';

const versions = readdirSync(new URL('fixtures/kept', import.meta.url));

test('the present interface is kept', () => {
  expect(versions).toContain(`v${INTERFACE_VERSION}`);
});

describe.for(versions)('what was built for %s', (version) => {
  const kept = createProject(`kept/${version}`);

  test('finds every export of the runtime', () => {
    expect(
      kept
        .read('exports.txt')
        .match(/\S+/g)
        .filter((name) => !(name in runtime)),
    ).toEqual([]);
  });

  test('runs inputs, parameters and user functions of every kind', () => {
    expect(kept.runWithoutEval('shop.query.js', CALLS)).toEqual(EXPECTED);
  });

  test("gives Spark's answers", () => {
    const answers = new Map(kept.runWithoutEval('cases.query.js', RUN_ALL));
    const cases = JSON.parse(kept.read('cases.json'));
    expect(answers.size).toBe(cases.length);
    cases.forEach(({ sql, recorded, ours }, at) => {
      const rows = answers.get(`q${at}`);
      expect(rows, sql).toBeInstanceOf(Array);
      expect.soft(difference(sql, recorded, { ...ours, rows }), sql).toBeUndefined();
    });
  });
});
