import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/spark/*.check.js'], testTimeout: 240_000, hookTimeout: 240_000, fileParallelism: false },
});
