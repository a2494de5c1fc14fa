/** A place in a file. Lines count from 1 and columns from 0, as in source maps. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Where a place in the code that a loader made was written. */
export type Translate = (place: Place) => Place | undefined;

/** What our own loaders know and the engine does not, by the name of a script. `*` stands for any other. */
export const translators = new Map<string, Translate>();

/** Enough for our own frames, a helper or two, and their caller. */
const DEPTH = 12;

/** The stack, as text or in the form that `prepare` gives it. */
function stackOf(prepare?: (error: Error, sites: NodeJS.CallSite[]) => string): string {
  const before = { stackTraceLimit: Error.stackTraceLimit, prepare: Reflect.get(Error, 'prepareStackTrace') };
  // A hardened host has frozen these.
  Reflect.set(Error, 'stackTraceLimit', DEPTH);
  if (prepare) Reflect.set(Error, 'prepareStackTrace', prepare);
  try {
    const holder: { stack?: unknown } = {};
    Error.captureStackTrace(holder, stackOf);
    return typeof holder.stack === 'string' ? holder.stack : '';
  } finally {
    Reflect.set(Error, 'stackTraceLimit', before.stackTraceLimit);
    if (prepare) Reflect.set(Error, 'prepareStackTrace', before.prepare);
  }
}

/** The hash tells a file from the same one as a watcher loads it again. */
function siteKey(site: NodeJS.CallSite): string {
  const script = (site as Partial<NodeJS.CallSite>).getScriptHash?.().slice(0, 8);
  return `${script ?? site.getFileName() ?? ''}:${site.getLineNumber() ?? ''}:${site.getColumnNumber() ?? ''}`;
}

/** Tells one stack from another without applying source maps, which is slow. */
export function stackKey(): string {
  return stackOf((_, sites) => sites.map(siteKey).join());
}

function placeIn(frame: string, { fileURLToPath }: typeof import('node:url')): Place | undefined {
  const match = /^\s*at (?!async |eval at |.*\(eval at )(?:.*? \()?((?:\/|file:\/\/|\w:[\\/]).*):(\d+):(\d+)\)?$/.exec(
    frame,
  );
  if (!match) return undefined;
  const [, script, line, column] = match;
  const file = script.startsWith('file:') ? fileURLToPath(script) : script;
  return { file, line: Number(line), column: Number(column) - 1 };
}

/** The calls that led here, innermost first, with a gap for each that is in no file. */
export function stackPlaces(host: NodeJS.Process): (Place | undefined)[] {
  const url = host.getBuiltinModule('url');
  const [, ...frames] = stackOf().split('\n');
  return frames.map((frame) => placeIn(frame, url));
}

export function asWritten(place: Place): Place | undefined {
  const translate = translators.get(place.file) ?? translators.get('*');
  return translate ? translate(place) : place;
}
