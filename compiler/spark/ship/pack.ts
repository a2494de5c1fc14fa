// Run by Python's `fuseframe.register`: bundles a built module into a folder, and prints what it exports as JSON.

import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuiltFunction } from '../../../runtime/built/functions.ts';
import { isPacked, wireType } from '../../../runtime/spark/wire.ts';
import { sqlType } from '../sql/text.ts';
import { bundled, writeByHash } from './bundle.ts';

const [module, folder] = process.argv.slice(2);
const file = await writeByHash(folder, await bundled(`export * from ${JSON.stringify(resolve(module))};`), '.mjs');
const exports = (await import(pathToFileURL(file).href)) as Record<string, Partial<BuiltFunction> | null | undefined>;
const functions = Object.entries(exports).flatMap(([name, built]) => {
  const { kind = '', returns } = built ?? {};
  if (!/^(udf|udaf|batchUdf|groupUdf)$/.test(kind) || !returns) return [];
  return {
    name,
    isAggregate: kind === 'udaf' || kind === 'groupUdf',
    returns: isPacked(returns) ? null : sqlType(wireType(returns)),
  };
});
// The module may have printed too.
process.stdout.write(`\n${JSON.stringify({ file, functions })}\n`, () => process.exit());
