import { FuseframeError } from '../../errors.ts';

/** Takes the bytes of one file, in order. */
export interface ByteSink {
  /** Whether something reads the bytes as they come, so that rows should not wait for more. */
  readonly isLive?: boolean | undefined;
  /** It may keep the bytes, so they must not change afterwards. Each write is awaited before the next. */
  write(bytes: Uint8Array): Promise<void>;
}

/** A sink as its owner sees it. */
export interface Output extends ByteSink {
  /** What messages call it. */
  readonly name: string;
  /** Makes what was written final. */
  close(): Promise<void>;
  /** Undoes what can be undone, after any failure, that of `close` too. It never throws. */
  abort(reason: unknown): Promise<void>;
}

export function unwritable(name: string, reason: string, cause?: unknown): FuseframeError {
  return new FuseframeError('UNWRITABLE_FILE', `Cannot write ${name}: ${reason}.`, cause ? { cause } : undefined);
}

const REASONS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than a file may be',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'a name is too long',
  EPIPE: 'its reader has closed the pipe',
};

/** A handler that throws a failure of the system or of a stream as ours. */
export function failing(name: string): (cause: unknown) => never {
  return (cause) => {
    if (cause instanceof FuseframeError) throw cause;
    const { code = '', message = String(cause) } = (cause ?? {}) as Partial<NodeJS.ErrnoException>;
    throw unwritable(name, REASONS[code] ?? message.replace(/\.$/, ''), cause);
  };
}

export function attempt<Result>(name: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    return failing(name)(cause);
  }
}

export function ignore(): undefined {
  return undefined;
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let filled = 0;
  for (const piece of pieces) {
    whole.set(piece, filled);
    filled += piece.length;
  }
  return whole;
}
