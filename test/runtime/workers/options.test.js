import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { createSession, fromColumns, fromRows } from 'fuseframe';
import { readCsv, toArrow, writeCsv } from 'fuseframe/io';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { gatherTask } from '../../../runtime/columns/gather-lanes.ts';
import { sharedFolder } from '../../temp-folder.js';

const folder = sharedFolder();

const path = (relative) => fileURLToPath(new URL(`../../../${relative}`, import.meta.url));
const small = fromRows([{ x: 1 }]);

test('the options are checked', async () => {
  for (const threads of [0, 1.5, '2', 1000]) {
    expect(() => small.collectSync({ threads })).toThrow('The option threads must be a whole number from 1 to 256');
    expect(() => createSession({ threads })).toThrow('The option threads');
  }
  await expect(writeCsv(small, null, { signal: new AbortController() })).rejects.toThrow('must be an AbortSignal');
  const command = [path('dist/cli/main.js'), 'sql', 'SELECT 1', '--threads', 'many'];
  expect(spawnSync(process.execPath, command, { encoding: 'utf8' }).stderr).toContain('--threads must be a whole');
});

describe('a signal', () => {
  const reason = new Error('Enough.');
  const soon = () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(reason), 10);
    return { signal: controller.signal, threads: 1 };
  };
  const endless = createSession().sql('SELECT id FROM range(2000000000) WHERE sin(id) > 1 OR id = 0');

  test.each(
    Object.entries({
      collect: (frame, options) => frame.collect(options),
      count: (frame, options) => frame.count(options),
      toColumns: (frame, options) => frame.toColumns(options),
      cache: (frame, options) => frame.cache(options),
      show: (frame, options) => frame.show(20, true, options),
      toArrow,
      writeCsv: (frame, options) => writeCsv(frame, join(folder, 'out.csv'), options),
      async batches(frame, options) {
        for await (const rows of frame.batches(options)) rows.length = 0;
      },
    }),
  )('stops %s, before it starts or while it runs', async (_, act) => {
    await expect(act(small, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    await expect(act(endless, soon())).rejects.toBe(reason);
    expect(readdirSync(folder)).toEqual([]);
  });

  describe('in the cache() of cached rows', () => {
    const ids = Int32Array.from({ length: 2 ** 16 }, (_, at) => at);
    const columns = { a: ids, b: ids.map((id) => -id), c: ids.map((id) => 2 * id) };
    const odd = async () => (await fromColumns(columns).cache()).where((c) => c.a.mod(2).eq(1));
    afterEach(() => vi.restoreAllMocks());

    test('stops it between two columns', async () => {
      const [frame, controller, now] = [await odd(), new AbortController(), performance.now()];
      // The first column seems to take a minute, during which the signal is due.
      const gather = vi.spyOn(gatherTask, 'run').mockImplementation(() => {
        vi.spyOn(performance, 'now').mockReturnValue(now + 60_000);
        setImmediate(() => controller.abort(reason));
      });
      await expect(frame.cache({ signal: controller.signal, threads: 1 })).rejects.toBe(reason);
      expect(gather.mock.calls.map(([{ pairs }]) => pairs.length)).toEqual([1]);
    });

    test('changes no row if it is not raised', async () => {
      const cached = await (await odd()).cache({ signal: new AbortController().signal });
      const rows = Array.from(
        ids.filter((id) => id % 2 === 1),
        (id) => ({ a: id, b: -id, c: 2 * id }),
      );
      expect(cached.collectSync()).toEqual(rows);
    });
  });

  test('stops a query that waits for a silent input, or for a stalled output', async () => {
    const text = `x\n${'1\n'.repeat(2 ** 20)}`;
    const silent = new ReadableStream({ start: (stream) => stream.enqueue(new TextEncoder().encode(text)) });
    const frame = await readCsv(silent, { schema: 'x int', header: true });
    await expect(frame.count(soon())).rejects.toBe(reason);
    const stalled = new WritableStream({ write: () => new Promise(() => {}) });
    await expect(writeCsv(small, stalled, soon())).rejects.toBe(reason);
  });
});

describe('a program', () => {
  const program = `import { createSession } from ${JSON.stringify(path('dist/compiler/index.js'))};
    const query = createSession({ threads: 2 }).sql('SELECT sum(id) AS s FROM range(3000000)');
    console.log(query.collectSync()[0].s, query.explain().trim().split('\\n').at(-1));`;
  const run = (...args) => spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 60_000 });
  const printed = (line) => ({ status: 0, stdout: expect.stringMatching(`^4499998500000 .*${line}`) });

  test('ends though its workers are idle', () => {
    expect(run('--input-type=module', '-e', program)).toMatchObject(printed('split over 2 threads by ranges'));
  });

  test("runs on one thread under Node's permission model, and in a bundle", () => {
    const [source, outfile] = [join(folder, 'main.mjs'), join(folder, 'bundle.cjs')];
    writeFileSync(source, program);
    const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
    expect(run(flag, '--allow-fs-read=*', source)).toMatchObject(printed('permission model'));
    buildSync({ entryPoints: [source], outfile, bundle: true, platform: 'node', logLevel: 'silent' });
    expect(run(outfile)).toMatchObject(printed('is bundled'));
  });
});
