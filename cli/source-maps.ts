import { readFileSync } from 'node:fs';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Jiti } from 'jiti';
import { type Place, translators } from '../compiler/builder/advice/sites/stack.ts';

/** jiti puts this before the first line. */
const WRAPPER = '(async function (exports, require, module, __filename, __dirname, jitiImport, jitiESMResolve) { ';

function mapOf(jiti: Jiti, filename: string): TraceMap | undefined {
  try {
    // As it was asked for when the file was loaded, so that it comes from jiti's cache.
    const options = { filename, ts: /\.[cm]?tsx?$/.test(filename), async: true, jsx: false };
    const code = jiti.transform({ ...options, source: readFileSync(filename, 'utf8') });
    const encoded = /.*\n\/\/# sourceMappingURL=data:[^,]*,(\S+)/s.exec(code)?.[1];
    return encoded === undefined ? undefined : new TraceMap(Buffer.from(encoded, 'base64').toString());
  } catch {
    return undefined;
  }
}

/** Tells the checks for mistakes where jiti's code was written. Node applies no source map to it. */
export function traceThrough(jiti: Jiti): void {
  const maps = new Map<string, TraceMap | undefined>();
  translators.set('*', ({ file, line, column }): Place | undefined => {
    if (!maps.has(file)) maps.set(file, mapOf(jiti, file));
    const map = maps.get(file);
    const inCode = line === 1 ? column - WRAPPER.length : column;
    const found = map && inCode >= 0 ? originalPositionFor(map, { line, column: inCode }) : undefined;
    return found?.line ? { file, line: found.line, column: found.column } : undefined;
  });
}
