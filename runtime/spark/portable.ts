import { FuseframeError } from '../errors.ts';

// JavaScript values as JSON. V8's own format drops a prototype in silence, and differs between versions of Node.

const DEEPEST = 200;

const ARRAYS = [
  ...[Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array],
  ...[Float64Array, BigInt64Array, BigUint64Array],
];

function refuse(what: string): never {
  throw new FuseframeError(
    'INVALID_VALUE',
    `A value that holds ${what} cannot pass through Spark. Use plain objects, arrays, Maps, Sets and Dates.`,
  );
}

/**
 * What JSON lacks is an array that starts with a tag. It throws for a value that would not come back the same.
 * With `held`, which numbers the objects that are sent, each goes once and keeps its identity.
 */
export function toPortable(value: unknown, held?: Map<unknown, number>, depth = 0): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number')
    return Object.is(value, -0) ? ['number', '-0'] : Number.isFinite(value) ? value : ['number', String(value)];
  if (typeof value === 'bigint') return ['bigint', String(value)];
  if (value === undefined) return ['undefined'];
  if (typeof value !== 'object') refuse(`a ${typeof value}`);
  if (depth > DEEPEST) refuse('itself');
  if (held?.has(value)) return ['held', held.get(value)];
  const json = objectToPortable(value, (items) => Array.from(items, (item) => toPortable(item, held, depth + 1)));
  held?.set(value, held.size);
  return json;
}

function objectToPortable(value: object, parts: (items: Iterable<unknown>) => unknown[]): unknown {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Array.prototype) return ['array', parts(value as unknown[])];
  if (prototype === Object.prototype || prototype === null)
    return [prototype ? 'object' : 'bare', parts(Object.values(value)), Object.keys(value)];
  if (prototype === Map.prototype)
    return ['map', parts((value as Map<never, never>).values()), parts((value as Map<never, never>).keys())];
  if (prototype === Set.prototype) return ['set', parts(value as Set<unknown>)];
  if (prototype === Date.prototype) return ['date', String((value as Date).getTime())];
  if (Buffer.isBuffer(value)) return ['buffer', value.toString('base64')];
  const type = ARRAYS.find((each) => value instanceof each);
  if (!type) refuse(`an instance of ${value.constructor.name}`);
  const { buffer, byteOffset, byteLength } = value as Uint8Array;
  return [type.name, Buffer.from(buffer, byteOffset, byteLength).toString('base64')];
}

/** `held` lists the objects that have come, by their numbers. */
export function fromPortable(json: unknown, held?: unknown[]): unknown {
  if (!Array.isArray(json)) return json;
  const [tag, content, keys] = json as [string, unknown, unknown[]];
  switch (tag) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(content);
    case 'bigint':
      return BigInt(content as string);
    case 'held':
      return held?.[content as number];
    default: {
      const object = objectFromPortable(tag, content, keys, (part) => fromPortable(part, held));
      held?.push(object);
      return object;
    }
  }
}

function objectFromPortable(tag: string, content: unknown, keys: unknown[], read: (part: unknown) => unknown): unknown {
  const items = Array.isArray(content) ? content.map(read) : [];
  const entries = (): [string, unknown][] => items.map((item, at) => [read(keys[at]) as string, item]);
  switch (tag) {
    case 'date':
      return new Date(Number(content));
    case 'buffer':
      return Buffer.from(content as string, 'base64');
    case 'array':
      return items;
    case 'set':
      return new Set(items);
    case 'map':
      return new Map(entries());
    case 'object':
      return Object.fromEntries(entries());
    case 'bare':
      return Object.setPrototypeOf(Object.fromEntries(entries()), null);
    default: {
      const type = ARRAYS.find(({ name }) => name === tag) as new (buffer: ArrayBuffer) => unknown;
      return new type(new Uint8Array(Buffer.from(content as string, 'base64')).buffer);
    }
  }
}

/** A value of no declared type as binary. */
export function packValue(value: unknown): string {
  if (typeof value === 'string' && !/\p{Surrogate}/u.test(value)) return `s${Buffer.from(value).toString('latin1')}`;
  return `j${Buffer.from(JSON.stringify(toPortable(value))).toString('latin1')}`;
}

export function unpackValue(binary: string): unknown {
  const [tag, bytes] = [binary[0], Buffer.from(binary.slice(1), 'latin1')];
  return tag === 's' ? bytes.toString() : fromPortable(JSON.parse(bytes.toString()));
}
