import { FuseframeError } from '../../errors.ts';

const REASONS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
};

export function unreadable(name: string, reason: string, cause?: unknown): FuseframeError {
  return new FuseframeError('UNREADABLE_FILE', `Cannot read ${name}: ${reason}.`, cause ? { cause } : undefined);
}

/** Our error for whatever reading a file or a stream threw. */
export function failure(name: string, cause: unknown): FuseframeError {
  if (cause instanceof FuseframeError) return cause;
  if (!(cause instanceof Error)) return unreadable(name, String(cause), cause);
  const { code = '', message, path } = cause as NodeJS.ErrnoException;
  const where = path === undefined || path === name ? '' : ` (looked for ${path})`;
  const reason = REASONS[code];
  return unreadable(name, reason ? reason + where : message, cause);
}

export function changedFile(name: string): FuseframeError {
  return unreadable(name, 'it has changed since it was opened. Read it again to get a frame of its new contents');
}
