import type { FileHandle } from 'node:fs/promises';
import { inheritAccess, isWrittenInPlace, type Place, type Temporary, temporaryBeside } from './place.ts';
import { failing, ignore, type Output, unwritable } from './sink.ts';

function inPlace({ fs, name, path }: Place): Output {
  let opening: Promise<FileHandle> | undefined;
  const open = (): Promise<FileHandle> => (opening ??= fs.promises.open(path, 'a'));
  const close = async (): Promise<void> => (await open()).close();
  return {
    name,
    isLive: true,
    write: (bytes) =>
      open()
        .then((file) => file.writeFile(bytes))
        .catch(failing(name)),
    close: () => close().catch(failing(name)),
    abort: async () => opening && close().catch(ignore),
  };
}

/** The temporary file is made only once there are bytes for it. Until then, no signal needs a handler. */
function replacing(place: Place): Output {
  const { fs, name, path, old } = place;
  let temporary: Temporary | undefined;
  let opening: Promise<FileHandle> | undefined;
  // The new contents are never open to more people than the old.
  const open = (): Promise<FileHandle> =>
    (opening ??= fs.promises.open((temporary = temporaryBeside(place)).path, 'wx', old ? 0o600 : 0o666));
  const commit = async (): Promise<void> => {
    const file = await open();
    // Without this, a power cut could leave neither the old contents nor the new.
    if (old) await file.datasync();
    await file.close();
    const made = temporary as Temporary;
    inheritAccess(place, made.path);
    fs.renameSync(made.path, path);
    made.release();
  };
  let isAborted = false;
  return {
    name,
    async write(bytes) {
      if (isAborted) return;
      await open()
        .then((file) => file.writeFile(bytes))
        .catch(failing(name));
    },
    close: () => commit().catch(failing(name)),
    async abort() {
      isAborted = true;
      await opening?.then((file) => file.close()).catch(ignore);
      temporary?.remove();
    },
  };
}

/** Writes a temporary file and renames it at the end, unless the place is a pipe or a device. */
export function fileOutput(place: Place): Output {
  if (place.old?.isDirectory() || place.name.endsWith('/')) {
    throw unwritable(place.name, 'it is a folder. Name a file, or give partitionBy to write a folder of parts');
  }
  return isWrittenInPlace(place) ? inPlace(place) : replacing(place);
}
