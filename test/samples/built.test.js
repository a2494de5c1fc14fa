import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { beforeAll, expect, test } from 'vitest';
import { createProject, root } from '../aot/project.js';
import { asProgram, asQueryFile } from './as-queries.js';

const sample = (name) => join(root, 'samples', name);
const flat = (name) => name.replace(/[\\/]/g, '-').replace(/\.ts$/, '');

const PROGRAMS = readdirSync(sample(''), { recursive: true }).filter(
  (name) => name.endsWith('.ts') && readFileSync(sample(name), 'utf8').includes('.show('),
);

const project = createProject(
  Object.fromEntries(PROGRAMS.map((name) => [`${flat(name)}.ts`, asProgram(sample(name))])),
);

/** For each program, the schemas and the rows of what it reads, and the rows of what it shows. */
let throughJit;
beforeAll(() => {
  const body = `const { typeName } = await import('./node_modules/fuseframe/dist/runtime/types.js');
    const all = {};
    for (const name of ${JSON.stringify(PROGRAMS.map(flat))}) {
      const { read, shown } = await import('./' + name + '.ts');
      const { schemas, inputs, results } = (all[name] = { schemas: {}, inputs: {}, results: [] });
      for (const [input, frame] of Object.entries(read)) {
        schemas[input] = Object.fromEntries(frame.schema.fields.map((f) => [f.name, typeName(f.type) + (f.nullable ? '?' : '')]));
        inputs[input] = await frame.collect();
      }
      for (const frame of shown) results.push(await frame.collect());
    }
    return all;`;
  project.write({ 'empty.js': '' });
  throughJit = project.runJit('empty.js', body);
}, 120_000);

test('every program is among them', () => {
  expect(PROGRAMS).toEqual(expect.arrayContaining(['flights.ts', 'visits.ts', join('user-functions', 'library.ts')]));
});

test.for(PROGRAMS)('samples/%s gives the same rows built, where eval is banned', async (name) => {
  const { schemas, inputs, results } = throughJit[flat(name)];
  expect(results.map((rows) => rows.length > 0)).toEqual(
    readFileSync(sample(name), 'utf8')
      .match(/\.show\(/g)
      .map(() => true),
  );
  const file = `${flat(name)}.query.ts`;
  project.write({ [file]: asQueryFile(sample(name), schemas, results.length) });
  await project.build(file);
  writeFileSync(project.path('inputs.bin'), serialize(inputs));
  const body = `const inputs = (await import('node:v8')).deserialize((await import('node:fs')).readFileSync('inputs.bin'));
    return Object.values(m).map((query) => query(inputs));`;
  const entries = (all) => all.map((rows) => rows.map(Object.entries));
  expect(entries(project.runBuilt(file, body))).toEqual(entries(results));
});

test("so do the page's queries", async () => {
  const file = 'page.query.ts';
  project.write({ [file]: readFileSync(sample('web/flights.query.ts'), 'utf8') });
  await project.build(file);
  const data = JSON.stringify(join(root, 'node_modules/vega-datasets/data/flights-20k.json'));
  const body = `const flights = m.byHour.cache('flights', JSON.parse((await import('node:fs')).readFileSync(${data}, 'utf8')));
    const choice = { origin: 'ORD', miles: 300, minutes: 10 };
    return [m.busiestAirports({ flights }), m.byHour({ flights }, choice), m.worstDestinations({ flights }, choice)];`;
  const results = project.runBuilt(file, body);
  expect(results.map((rows) => rows.length > 0)).toEqual([true, true, true]);
  expect(results).toEqual(project.runJit(file, body));
});
