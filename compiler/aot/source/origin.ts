import { relative } from 'node:path';
import { FuseframeError } from '../../../runtime/errors.ts';
import type { Place } from '../../builder/advice/sites/stack.ts';

/** Where something was written in a user's file. */
export type Origin = Place;

export function placeOf({ file, line, column }: Origin): string {
  return `${relative('.', file)}:${line}:${column + 1}`;
}

/** The error that stops a build. */
export function unbuildable(origin: Origin | undefined, message: string): FuseframeError {
  return new FuseframeError('UNBUILDABLE', origin ? `${placeOf(origin)}: ${message}` : message);
}
