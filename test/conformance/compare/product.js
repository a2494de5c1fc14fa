import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';

const at = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** The product's entry, `typeName` and its catalog of functions, from the TypeScript sources or else from the build. */
export async function loadProduct({ built }) {
  const jiti = createJiti(import.meta.url, { interopDefault: false });
  const load = (path) => (built ? import(at(`dist/${path}.js`)) : jiti.import(at(`${path}.ts`)));
  const entry = await load('compiler/index');
  const { FAMILIES, functionNames } = await load('compiler/functions/catalog');
  return { ...entry, FAMILIES, functionNames, typeName: (await load('runtime/types')).typeName };
}
