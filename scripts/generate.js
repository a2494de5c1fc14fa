import { writeFileSync } from 'node:fs';
import { createJiti } from 'jiti';
import { runtimeExports } from './runtime-exports.js';

// The compiler imports the runtime, and cannot load while that lists a file which has gone.
const top = new URL('../', import.meta.url);
writeFileSync(new URL('runtime/functions/index.ts', top), runtimeExports(top));

const { generatedFiles } = await createJiti(import.meta.url, { tryNative: false }).import('./generated-files.js');
for (const [path, text] of await generatedFiles()) writeFileSync(new URL(path, top), text);
