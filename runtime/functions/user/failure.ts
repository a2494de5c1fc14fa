import { describeValue, FuseframeError } from '../../errors.ts';

const PARTS_SHOWN = 8;
const LEVELS_SHOWN = 2;

function listOf<Part>(parts: Iterable<Part>, describe: (part: Part) => string): string {
  const shown: string[] = [];
  for (const part of parts) if (shown.push(shown.length < PARTS_SHOWN ? describe(part) : '…') > PARTS_SHOWN) break;
  return shown.join(', ');
}

/** An argument, with the first of its parts. */
function describeArgument(value: unknown, levels = LEVELS_SHOWN): string {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  if (typeof value !== 'object' || value === null || levels === 0)
    return Object.is(value, -0) ? '-0' : describeValue(value);
  const inner = (part: unknown): string => describeArgument(part, levels - 1);
  if (value instanceof Map) return `Map { ${listOf(value, ([key, item]) => `${inner(key)} => ${inner(item)}`)} }`;
  if (Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && Symbol.iterator in value))
    return `[${listOf(value as Iterable<unknown>, inner)}]`;
  // A getter is the user's code, and could throw in turn.
  const fields = Object.entries(Object.getOwnPropertyDescriptors(value));
  return `{ ${listOf(fields, ([name, field]) => `${name}: ${'value' in field ? inner(field.value) : '…'}`)} }`;
}

/** The error for a user's function that threw `cause`. */
export function functionFailed(cause: unknown, name: string, args: readonly unknown[]): FuseframeError {
  const problem = cause instanceof Error ? `${cause.name}: ${cause.message}` : describeArgument(cause);
  const call = `${name}(${args.map((arg) => describeArgument(arg)).join(', ')})`;
  return new FuseframeError('FUNCTION_FAILED', `${call} threw ${problem}`, { cause });
}
