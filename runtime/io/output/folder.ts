import { inheritAccess, type Place, type Temporary, temporaryBeside } from './place.ts';
import { failing, type Output, unwritable } from './sink.ts';

/** Marks a folder as a finished output, as Spark does. Readers skip names that start with an underscore. */
const MARKER = '_SUCCESS';

const PART = /^part-\d{5,}(\.[a-z]+)+$/;

/** What a file manager leaves in any folder that it shows. */
const LITTER = new Set(['.DS_Store', 'Thumbs.db']);

/** The first entry under a folder that a writer would not have put there. */
function findStranger(place: Place, inner = ''): string | undefined {
  const { fs, paths, path } = place;
  for (const entry of fs.readdirSync(paths.join(path, inner), { withFileTypes: true })) {
    const { name } = entry;
    if (entry.isFile() && (PART.test(name) || name === MARKER || LITTER.has(name))) continue;
    const own = paths.join(inner, name);
    const stranger = entry.isDirectory() && name.includes('=') ? findStranger(place, own) : own;
    if (stranger !== undefined) return stranger;
  }
  return undefined;
}

/** Returns whether there is a folder to replace, and refuses anything but an empty one or an earlier output. */
function checkOld(place: Place): boolean {
  const { fs, paths, name, path } = place;
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (!old) return false;
  if (!old.isDirectory()) throw unwritable(name, 'a folder of parts is to go there, and it is a file');
  if (path === process.cwd()) throw unwritable(name, 'it is the current folder, which cannot be replaced');
  const isUnmarked = fs.readdirSync(path).length > 0 && !fs.existsSync(paths.join(path, MARKER));
  const stranger = findStranger(place);
  if (stranger === undefined && !isUnmarked) return true;
  const sign = stranger === undefined ? `it has no ${MARKER} file` : `it holds ${stranger}`;
  throw unwritable(name, `the folder would be replaced, but is no earlier output: ${sign}. Remove it, or name another`);
}

/** A folder of parts, made beside its place and moved there once it is whole. */
export class Folder {
  readonly #place: Place;
  readonly #made = new Set<string>();
  #temporary: Temporary | undefined;

  constructor(place: Place) {
    this.#place = place;
    checkOld(place);
  }

  /** A file that is opened for each write, so that any number can be under way. To wait would take longer than that. */
  part(levels: readonly string[], file: string): Output {
    const { fs, paths } = this.#place;
    const name = paths.join(this.#place.name, ...levels, file);
    let state: 'new' | 'made' | 'aborted' = 'new';
    const append = (bytes: Uint8Array): void => {
      if (state === 'aborted') return;
      fs.appendFileSync(paths.join(this.#make(levels), file), bytes);
      state = 'made';
    };
    const write = (bytes: Uint8Array): Promise<void> => Promise.resolve(bytes).then(append).catch(failing(name));
    return {
      name,
      write,
      close: () => (state === 'new' ? write(new Uint8Array()) : Promise.resolve()),
      abort() {
        state = 'aborted';
        return Promise.resolve();
      },
    };
  }

  /** It never waits, so no signal handler runs while neither folder is in place. */
  commit(): void {
    const place = this.#place;
    const { fs, paths, path } = place;
    const made = this.#make([]);
    fs.writeFileSync(paths.join(made, MARKER), '');
    inheritAccess(place, made);
    const old = checkOld(place) ? temporaryBeside(place) : undefined;
    try {
      if (old) fs.renameSync(path, old.path);
      fs.renameSync(made, path);
    } catch (error) {
      old?.release();
      if (old && !fs.existsSync(path)) fs.renameSync(old.path, path);
      throw error;
    }
    this.#temporary?.release();
    old?.remove();
  }

  abort(): void {
    this.#temporary?.remove();
  }

  /** Returns the path of a folder within, which it makes if it is new. */
  #make(levels: readonly string[]): string {
    const { fs, paths, name, old } = this.#place;
    const path = paths.join((this.#temporary ??= temporaryBeside(this.#place)).path, ...levels);
    if (this.#made.has(path)) return path;
    if (levels.length > 0) this.#make(levels.slice(0, -1));
    if (fs.existsSync(path)) {
      throw unwritable(name, `this file system takes ${levels.join('/')} for the folder of another value`);
    }
    fs.mkdirSync(path, old && levels.length === 0 ? 0o700 : 0o777);
    this.#made.add(path);
    return path;
  }
}
