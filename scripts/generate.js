import { writeFileSync } from 'node:fs';
import { createJiti } from 'jiti';

const { generatedFiles, root } = await createJiti(import.meta.url, { tryNative: false }).import('./generated-files.js');
for (const [path, text] of await generatedFiles()) writeFileSync(new URL(path, root), text);
