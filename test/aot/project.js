import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { deserialize } from 'node:v8';
import { afterAll } from 'vitest';
import { buildQueryFile } from '../../dist/compiler/aot/build.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const made = [];
afterAll(() => made.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A user's project outside the checkout, with fuseframe installed. `files` are texts by path, or a fixture's name. */
export function createProject(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'fuseframe-build-')));
  made.push(folder);
  const path = (name) => join(folder, name);
  const write = (more) => {
    for (const [name, text] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), text);
    }
  };
  write({ 'package.json': '{ "type": "module" }' });
  mkdirSync(path('node_modules'));
  symlinkSync(root, path('node_modules/fuseframe'));
  symlinkSync(join(root, 'node_modules/fastest-levenshtein'), path('node_modules/fastest-levenshtein'));
  if (typeof files === 'string') cpSync(join(root, 'test/aot/fixtures', files), folder, { recursive: true });
  else write(files);

  /** Runs the body of an async function, in which `m` is this module, and gives its result. */
  const run = (flags, module, body) => {
    const script = `import * as m from ${JSON.stringify(pathToFileURL(path(module)).href)};
      const result = await (async () => { ${body} })();
      (await import('node:fs')).writeFileSync('result.bin', (await import('node:v8')).serialize(result));`;
    return (env) => {
      const { status, stderr } = spawnSync(process.execPath, [...flags, '--input-type=module'], {
        cwd: folder,
        input: script,
        encoding: 'utf8',
        env: { ...process.env, ...env },
      });
      if (status !== 0) throw new Error(stderr);
      return deserialize(readFileSync(path('result.bin')));
    };
  };
  const outputOf = (file) => `generated/${basename(file).replace(/\.\w+$/, '')}.js`;
  const runWithoutEval = (module, body, env) =>
    run(['--disallow-code-generation-from-strings', '--enable-source-maps'], module, body)(env);
  return {
    folder,
    path,
    write,
    read: (name) => readFileSync(path(name), 'utf8'),
    /** Builds in this process, which keeps TypeScript's libraries parsed. */
    async build(file, options) {
      const built = await buildQueryFile(path(file), { folder: path('generated'), ...options });
      const name = outputOf(file);
      write({ [name]: `${built.code}//# sourceMappingURL=${basename(name)}.map\n`, [`${name}.map`]: built.map });
      if (built.types) write({ [name.replace(/js$/, 'd.ts')]: built.types });
      return built;
    },
    runWithoutEval,
    runBuilt: (file, body, env) => runWithoutEval(outputOf(file), body, env),
    runJit: (file, body, env) => run(['--import', import.meta.resolve('tsx')], file, body)(env),
  };
}
