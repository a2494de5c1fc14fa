import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^fuseframe$/, replacement: source('compiler/index.ts') },
      { find: /^fuseframe\/io$/, replacement: source('compiler/io.ts') },
      { find: /^fuseframe\/runtime$/, replacement: source('runtime/index.ts') },
    ],
  },
  test: { include: ['test/**/*.test.{js,ts}'], testTimeout: 120_000, server: { deps: { external: [/\/dist\//] } } },
});
