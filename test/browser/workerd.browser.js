import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import fuseframe from '../../dist/compiler/plugin.js';
import { createProject } from '../aot/project.js';
import { EXPECTED, sales, stock } from '../aot/shop.js';

const { default: workerd, compatibilityDate } = createRequire(import.meta.url)('workerd');

const WORKER = `import { best, cachedTotals, inSql } from './shop.query.ts';

function bansEval() {
  try { return !new Function(''); } catch { return true; }
}

export default {
  async fetch(request) {
    const { sales, stock } = await request.json();
    return Response.json({
      bansEval: bansEval(),
      best: best({ sales, stock }, { n: 1 }),
      cached: cachedTotals({ sales: cachedTotals.cache('sales', sales) }, { min: 2 }),
      inSql: inSql({ sales }, { least: 5, n: 2 }),
    });
  },
};`;

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "worker", esModule = embed "bundle.js")], compatibilityDate = "${compatibilityDate}"))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`;

test('a built query answers a request in workerd', async () => {
  const shop = createProject('shop');
  shop.write({ 'worker.js': WORKER, 'config.capnp': CONFIG });
  const files = { entryPoints: [shop.path('worker.js')], outfile: shop.path('bundle.js') };
  await build({ ...files, bundle: true, format: 'esm', plugins: [fuseframe.esbuild()] });

  const stdio = ['ignore', 'inherit', 'inherit', 'pipe'];
  const server = spawn(workerd, ['serve', 'config.capnp', '--control-fd=3'], { cwd: shop.folder, stdio });
  onTestFinished(() => server.kill('SIGKILL'));
  const stopped = once(server, 'exit').then(() => ['{}']);
  const { port } = JSON.parse((await Promise.race([once(server.stdio[3], 'data'), stopped]))[0]);
  expect(port).toBeGreaterThan(0);

  const response = await fetch(`http://127.0.0.1:${port}/`, { method: 'POST', body: JSON.stringify({ sales, stock }) });
  const { best, cached, inSql } = EXPECTED;
  expect(await response.json()).toEqual({ bansEval: true, best, cached: cached[0], inSql });
});
