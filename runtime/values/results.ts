import { FuseframeError } from '../errors.ts';

/** Refuses a result that only stands for a value. It would be truthy, whatever that value is. */
export function refuseDeferred(result: object | null, name: string): void {
  const kind = (result as { readonly [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag];
  if (kind !== 'Promise' && kind !== 'Column') return;
  const advice =
    kind === 'Promise'
      ? 'A function in a query cannot wait.'
      : 'Use where() or select() for columns, and plain JavaScript here.';
  throw new FuseframeError('INVALID_VALUE', `The function given as ${name} returned a ${kind}. ${advice}`);
}
