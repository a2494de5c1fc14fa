import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { createProject, root } from '../aot/project.js';
import { open } from './chromium.js';

const POLICY = { 'Content-Security-Policy': "script-src 'self'" };

/** Builds a site with Vite, and gives a function that serves it with some headers. */
async function buildSite(folder, outDir) {
  const config = { root: folder, logLevel: 'error', build: { outDir, emptyOutDir: true } };
  await build(config);
  return async (headers) => {
    const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } });
    onTestFinished(() => server.close());
    return server.resolvedUrls.local[0];
  };
}

const flights = JSON.parse(readFileSync(join(root, 'node_modules/vega-datasets/data/flights-20k.json'), 'utf8'));

/** What the sample must show, by plain JavaScript. */
function expected(origin, miles, minutes) {
  const chosen = flights.filter((each) => (!origin || each.origin === origin) && each.distance >= miles);
  const tally = (label, test) => {
    const some = chosen.filter(test);
    return { label, all: some.length, late: some.filter(({ delay }) => delay > minutes).length };
  };
  const text = (number) => number.toLocaleString('en-US');
  const title = ({ label, all, late }) => `${label}: ${text(late)} of ${text(all)} late`;
  const { all, late } = tally('', () => true);
  return {
    flights: text(all),
    late: all === 0 ? '–' : `${Math.round((100 * late) / all)}%`,
    hours: Array.from({ length: 24 }, (_, hour) => title(tally(hour, ({ date }) => +/(\d+):/.exec(date)[1] === hour))),
    destinations: [...new Set(chosen.map(({ destination }) => destination))]
      .sort()
      .map((name) => tally(name, ({ destination }) => destination === name))
      .filter((each) => each.all >= 15)
      .sort((a, b) => b.late / b.all - a.late / a.all)
      .slice(0, 8)
      .map(title),
  };
}

async function shown(page) {
  const titles = (list) => page.locator(`${list} li`).evaluateAll((items) => items.map(({ title }) => title));
  return {
    flights: await page.textContent('#flights'),
    late: await page.textContent('#late'),
    hours: await titles('#hours'),
    destinations: await titles('#destinations'),
  };
}

test("the sample page follows its controls under script-src 'self'", async () => {
  const { folder } = createProject();
  const serve = await buildSite(join(root, 'samples/web'), folder);
  const scripts = readdirSync(join(folder, 'assets')).filter((name) => name.endsWith('.js'));
  for (const name of scripts) expect(readFileSync(join(folder, 'assets', name), 'utf8')).not.toMatch(/\bFunction\(/);

  const { page, errors } = await open(await serve(POLICY));
  await page.waitForSelector('#hours li');
  expect(await shown(page)).toEqual(expected('', 0, 15));
  for (const [origin, miles, minutes] of [
    ['ORD', 0, 15],
    ['ORD', 500, 0],
    ['', 1500, 60],
    ['STL', 2500, 5],
  ]) {
    await page.selectOption('#origin', origin);
    await page.fill('#miles', String(miles));
    await page.fill('#minutes', String(minutes));
    expect(await shown(page)).toEqual(expected(origin, miles, minutes));
  }
  expect(errors).toEqual([]);
});

test('the JIT runs in a page without a policy, and under one it points to the build', async () => {
  const project = createProject({
    'index.html': '<link rel="icon" href="data:,"><script type="module" src="./main.js"></script>',
    'main.js': `import { createSession, fromRows, udf } from 'fuseframe';
      const session = createSession();
      session.createTempView('t', fromRows([1, 2, 3, 4].map((x) => ({ x }))).filter((r) => r.x > 1));
      session.register('square', udf((x) => x * x));
      const rows = session.sql('SELECT x % 2 AS odd, sum(square(x)) AS total FROM t GROUP BY 1 ORDER BY 1').collect();
      const text = await rows.then(JSON.stringify, (error) => error.message);
      document.body.append(Object.assign(document.createElement('output'), { textContent: text }));`,
  });
  const serve = await buildSite(project.folder, project.path('out'));
  const free = await open(await serve({}));
  expect(JSON.parse(await free.page.textContent('output'))).toEqual([
    { odd: 0, total: 4 + 16 },
    { odd: 1, total: 9 },
  ]);
  expect(free.errors).toEqual([]);
  const strict = await open(await serve(POLICY));
  expect(await strict.page.textContent('output')).toContain('`fuseframe build`');
});
