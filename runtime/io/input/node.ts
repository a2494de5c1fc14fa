/** What the readers and writers use of Node. */
export interface NodeModules {
  readonly fs: typeof import('node:fs');
  readonly os: typeof import('node:os');
  readonly paths: typeof import('node:path');
  readonly urls: typeof import('node:url');
  readonly zlib: typeof import('node:zlib');
}

let loading: Promise<NodeModules | undefined> | undefined;

/** Bundlers for the browser leave a dynamic import alone when it is in a `try`, or is marked as these are. */
async function load(): Promise<NodeModules | undefined> {
  // A browser logs each import that it refuses, and some bundlers put empty modules in their place.
  if (!(globalThis as { process?: Partial<NodeJS.Process> }).process?.versions?.node) return undefined;
  try {
    return {
      fs: await import(/* webpackIgnore: true */ 'node:fs'),
      os: await import(/* webpackIgnore: true */ 'node:os'),
      paths: await import(/* webpackIgnore: true */ 'node:path'),
      urls: await import(/* webpackIgnore: true */ 'node:url'),
      zlib: await import(/* webpackIgnore: true */ 'node:zlib'),
    };
  } catch {
    return undefined;
  }
}

/** Undefined outside Node. */
export function loadNode(): Promise<NodeModules | undefined> {
  return (loading ??= load());
}
