import { FuseframeError } from '../errors.ts';

/** Goes up whenever generated code starts to need something that an older runtime lacks. */
export const INTERFACE_VERSION = 1;

/** The oldest generated code that this runtime can run. */
const OLDEST_VERSION = 1;

/** The first call of a generated module. `file` is what it was built from. */
export function requireInterface(version: number, file: string): void {
  if (version >= OLDEST_VERSION && version <= INTERFACE_VERSION) return;
  throw new FuseframeError(
    'STALE_BUILD',
    `${file} was built for version ${version} of fuseframe/runtime, and this is ${INTERFACE_VERSION}. Rebuild it with \`fuseframe build\`.`,
  );
}
