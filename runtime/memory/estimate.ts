/** Estimates the bytes of a value, or of the first `count` items of an array. */
export type Measure = (value: unknown, count?: number) => number;

/** What keeps its data in private fields, or has more room than data. */
export interface Measurable {
  heldBytes(measure: Measure): number;
}

const SLOT = 8;
const HEADER = 24;
const MAP_ENTRY = 40;
const DATE = 96;

const DEEPEST = 8;
const FEWEST_SAMPLES = 2;
const FIRST_FEW = 12;

/** Steps of this share of a length never fall in with a pattern in the items. */
const GOLDEN = 0.6180339887;

function itemBytes(items: readonly unknown[], count: number, samples: number, depth: number): number {
  const taken = Math.min(count, Math.max(samples, FEWEST_SAMPLES));
  let bytes = 0;
  for (let at = 0; at < taken; at++) {
    // An index would let V8 turn an array of doubles into one of objects, like the others that come here.
    const item = items.at(taken === count ? at : Math.floor(((at * GOLDEN) % 1) * count));
    bytes += estimate(item, Math.floor(samples / taken), depth + 1);
  }
  return taken === 0 ? 0 : (bytes / taken) * count;
}

function firstOf(items: Iterable<unknown>, count: number): unknown[] {
  const first: unknown[] = [];
  for (const item of items) if (first.push(item) >= count) break;
  return first;
}

/** A getter of a user's object is not run. */
function partsOf(object: object): unknown[] {
  return Object.values(Object.getOwnPropertyDescriptors(object)).map((field): unknown => field.value);
}

/** The bytes that a value holds, judged by about `samples` of its items. What is shared is counted at each use. */
export function estimate(value: unknown, samples: number, depth = 0, count?: number): number {
  if (typeof value === 'string') return HEADER + value.length;
  if (typeof value === 'bigint') return HEADER;
  if (typeof value !== 'object' || value === null) return 0;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (value instanceof Date) return DATE;
  if (depth === DEEPEST) return HEADER;
  if (Array.isArray(value)) {
    const length = Math.min(count ?? Infinity, value.length);
    return HEADER + length * SLOT + itemBytes(value, length, samples, depth);
  }
  if (value instanceof Map || value instanceof Set) {
    const first = firstOf(value.values(), Math.max(samples, FEWEST_SAMPLES));
    return HEADER + value.size * (MAP_ENTRY + itemBytes(first, first.length, samples, depth) / (first.length || 1));
  }
  if (typeof (value as Partial<Measurable>).heldBytes === 'function') {
    return HEADER + (value as Measurable).heldBytes((part, length) => estimate(part, samples, depth + 1, length));
  }
  return partsOf(value).reduce((bytes: number, part) => bytes + SLOT + estimate(part, samples, depth + 1), HEADER);
}

/** The length of the longest array within the first few parts of a value, and theirs. */
export function longestArray(value: unknown, depth: number): number {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || 'heldBytes' in value) return 0;
  const parts =
    depth === 0 ? [] : Array.isArray(value) ? value.slice(0, FIRST_FEW) : partsOf(value).slice(0, FIRST_FEW);
  return Math.max(Array.isArray(value) ? value.length : 0, ...parts.map((part) => longestArray(part, depth - 1)));
}
