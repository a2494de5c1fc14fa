import { FuseframeError } from '../errors.ts';

/** A place in a file as messages name it. A column is a name, or a position counted from one. */
export function place(file: string, line: number, column?: string | number): string {
  return `${file}, line ${line}${column === undefined ? '' : `, column ${JSON.stringify(column)}`}`;
}

export function malformed(message: string): FuseframeError {
  return new FuseframeError('MALFORMED_FILE', message);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
