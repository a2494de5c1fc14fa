// Makes one file of the Node side of a Spark executor, which has no node_modules to import from.
import { buildSync } from 'esbuild';

buildSync({
  entryPoints: ['dist/runtime/spark/executor.js'],
  outfile: 'dist/spark-executor.mjs',
  bundle: true,
  platform: 'node',
  format: 'esm',
  logLevel: 'warning',
});
