import { basename } from 'node:path';
import { INTERFACE_VERSION } from '../../../runtime/built/version.ts';
import * as runtime from '../../../runtime/index.ts';
import type { Exported } from '../exports.ts';
import { Carrier } from '../link/carrier.ts';
import type { BuildContext } from '../link/context.ts';
import { FileNames } from '../link/file-names.ts';
import { refuseFrozenValues } from '../link/frozen-values.ts';
import type { UserFunctions } from '../link/functions.ts';
import { type Destination, exportText } from '../link/imports.ts';
import { literalText } from '../link/literals.ts';
import { ValueWriter } from '../link/values.ts';
import { mapped, MappedText } from '../source/mapped-text.ts';
import { functionCode } from './function-code.ts';
import { type FileParts, PURE, queryCode } from './query-code.ts';

/** The local name of an export, and the code that declares it. */
function declare(
  exported: Exported,
  parts: FileParts,
): { local: string; code?: () => readonly (MappedText | string)[] } {
  if (exported.kind === 'plain') {
    const { target } = exported;
    const { carrier } = parts;
    return {
      local:
        target.kind === 'binding'
          ? carrier.nameOf(target.binding)
          : carrier.imports.nameOf(target.specifier, target.name, exported.name),
    };
  }
  const local = parts.names.keep(exported.name);
  if (exported.kind === 'query') return { local, code: queryCode(exported.planned, local, parts) };
  if (exported.kind === 'function') return { local, code: functionCode(exported.own, local, parts) };
  parts.used.add('Schema');
  return { local, code: () => [`const ${local} = ${PURE} new Schema(${JSON.stringify(exported.fields)});`] };
}

/** The generated module for a query file's exports. */
export function moduleCode(
  exports: readonly Exported[],
  header: string,
  context: BuildContext,
  functions: UserFunctions,
  destination: Destination,
): MappedText {
  const names = new FileNames(context.graph);
  const carrier = new Carrier(context, names, destination);
  const linking = { context, names, carrier };
  const parts = { ...linking, functions, lasting: new ValueWriter(linking), used: new Set(['requireInterface']) };
  carrier.carryEffects(context.entry);
  const declared = exports.map((exported) => ({ name: exported.name, ...declare(exported, parts) }));
  for (const exported of exports) {
    if ('item' in exported && exported.item)
      refuseFrozenValues(exported.item, context, (binding) => carrier.has(binding));
  }
  const carried = carrier.finish();
  const imported = Object.keys(runtime)
    .filter((name) => parts.used.has(name))
    .sort();
  const list = declared.map(({ name, local }) => (name === local ? name : `${local} as ${exportText(name)}`));
  const sections = [
    [header, `import { ${imported.join(', ')} } from "fuseframe/runtime";`, ...carrier.imports.lines()].join('\n'),
    `requireInterface(${INTERFACE_VERSION}, ${literalText(basename(context.entry.file))});`,
    ...carried,
    ...parts.lasting.declarations(),
    ...declared.flatMap(({ code }) => code?.() ?? []),
    `export { ${list.join(', ')} };`,
  ];
  return mapped`${MappedText.join(sections, '\n\n')}\n`;
}
