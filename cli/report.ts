import { fileURLToPath } from 'node:url';
import { FuseframeError } from '../compiler/index.ts';

const OWN_FOLDERS = ['../compiler/', '../runtime/', '../cli/'].map((folder) =>
  fileURLToPath(new URL(folder, import.meta.url)),
);

/** The first place on the stack that is in the user's own code. */
function userPlace({ stack = '' }: Error): string | undefined {
  const places = stack
    .split('\n')
    .flatMap((line) => /^\s+at (?:async )?(?:[^(]*\()?(.+:\d+:\d+)\)?$/.exec(line)?.[1] ?? []);
  return places
    .filter((place) => !/^node:|^eval at |[\\/]node_modules[\\/]/.test(place))
    .map((place) => (place.startsWith('file:') ? fileURLToPath(place) : place))
    .find((place) => !OWN_FOLDERS.some((folder) => place.startsWith(folder)));
}

/** One cause can fail several promises. */
let hasFailed = false;

/** Prints one message that names the cause and the place, and has the process exit non-zero. */
export function reportFailure(error: unknown): void {
  if (hasFailed) return;
  hasFailed = true;
  process.exitCode = 1;
  if (!(error instanceof Error)) {
    console.error(`fuseframe: ${String(error)}`);
    return;
  }
  const place = userPlace(error);
  const cause =
    error instanceof FuseframeError || error.name === 'Error' ? error.message : `${error.name}: ${error.message}`;
  console.error(`fuseframe: ${cause}${place === undefined ? '' : `\n  at ${place}`}`);
}
