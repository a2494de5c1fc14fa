import type { Stats } from 'node:fs';
import { loadNode, type NodeModules } from '../input/node.ts';
import { unwritable } from './sink.ts';

/** What writing to a path needs. */
interface System extends NodeModules {
  readonly onExit: (handler: () => void) => () => void;
}

/** Where a path leads, and what is there now. */
export interface Place extends System {
  /** The path as it was given. */
  readonly name: string;
  /** The path with no symbolic link at its end. */
  readonly path: string;
  readonly old: Stats | undefined;
}

async function loadSystem(name: string): Promise<System> {
  const node = await loadNode();
  if (!node) throw unwritable(name, 'paths are written only in Node. Pass a WritableStream, or null to get the bytes');
  return { ...node, onExit: (await import('signal-exit')).onExit };
}

/** A link may lead to a file that is yet to be made, so `realpath` will not do for the last part. */
function followed(system: System, given: string): string {
  const { fs, paths } = system;
  const path = paths.join(fs.realpathSync.native(paths.dirname(given)), paths.basename(given));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  const target = fs.readlinkSync(path);
  return followed(system, paths.isAbsolute(target) ? target : `${paths.dirname(path)}/${target}`);
}

/** Fails now, and not after a long query, where the path cannot be written. */
export async function findPlace(given: string | URL): Promise<Place> {
  let name = String(given);
  if (/^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(name)) {
    throw unwritable(name, 'only file: URLs are written. Pass a WritableStream, or null to get the bytes');
  }
  const system = await loadSystem(name);
  const { fs, paths, urls } = system;
  if (given instanceof URL || name.startsWith('file://')) name = urls.fileURLToPath(given);
  const old = fs.statSync(name, { throwIfNoEntry: false });
  if (old) fs.accessSync(name, fs.constants.W_OK);
  const place = { ...system, name, path: paths.resolve(name), old };
  if (isWrittenInPlace(place)) return place;
  const path = followed(system, name);
  fs.accessSync(paths.dirname(path), fs.constants.W_OK);
  return { ...place, path };
}

/** A pipe, a device, or a file that the process was handed open, which a new file of its name would not replace. */
export function isWrittenInPlace({ path, old }: Place): boolean {
  return /^\/(dev\/(stderr$|fd\/)|proc\/)/.test(path) || (old !== undefined && !old.isFile() && !old.isDirectory());
}

/** A file or a folder that is removed unless it is kept, even if a signal or `process.exit` ends the process. */
export interface Temporary {
  readonly path: string;
  /** Stops watching over it. */
  readonly release: () => void;
  readonly remove: () => void;
}

/** A free name beside a place. It starts with a dot, which hides it from globs and from readers of a folder. */
export function temporaryBeside({ fs, paths, onExit, path: near }: Place): Temporary {
  const path = paths.join(paths.dirname(near), `.fuseframe-${crypto.randomUUID()}.tmp`);
  const erase = (): void => {
    try {
      fs.rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // The failure that led here matters more.
    }
  };
  const release = onExit(erase);
  return {
    path,
    release,
    remove() {
      erase();
      release();
    },
  };
}

/** Gives a new file or folder the permissions of the one it replaces, and its owner where that is allowed. */
export function inheritAccess({ fs, old }: Place, path: string): void {
  if (!old) return;
  const changes = [
    (): void => fs.chownSync(path, -1, old.gid),
    (): void => fs.chownSync(path, old.uid, -1),
    (): void => fs.chmodSync(path, old.mode & 0o7777),
  ];
  for (const change of changes) {
    try {
      change();
    } catch {
      // Only root may give a file away, and some file systems have no permissions.
    }
  }
}
