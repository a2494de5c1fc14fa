import { FuseframeError } from '../errors.ts';

// JavaScript values as JSON. Equal values give equal text, which Spark needs of a key, and V8's own format does not do.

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

/** What JSON lacks is an array that starts with a tag. It throws for a value that would not come back the same. */
export function toPortable(value: unknown, depth = 0): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number')
    return Object.is(value, -0) ? ['number', '-0'] : Number.isFinite(value) ? value : ['number', String(value)];
  if (typeof value === 'bigint') return ['bigint', String(value)];
  if (value === undefined) return ['undefined'];
  if (typeof value !== 'object') refuse(`a ${typeof value}`);
  if (depth > DEEPEST) refuse('itself');
  const parts = (items: Iterable<unknown>): unknown[] => Array.from(items, (item) => toPortable(item, depth + 1));
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Array.prototype) return ['array', parts(value as unknown[])];
  if (prototype === Object.prototype || prototype === null)
    return [prototype ? 'object' : 'bare', parts(Object.values(value)), Object.keys(value)];
  if (prototype === Map.prototype)
    return ['map', parts((value as Map<never, never>).values()), parts((value as Map<never, never>).keys())];
  if (prototype === Set.prototype) return ['set', parts(value as Set<unknown>)];
  if (prototype === Date.prototype) return ['date', String((value as Date).getTime())];
  const type = ARRAYS.find((each) => value instanceof each);
  if (!type) refuse(`an instance of ${value.constructor.name}`);
  const { buffer, byteOffset, byteLength } = value as Uint8Array;
  return [type.name, Buffer.from(buffer, byteOffset, byteLength).toString('base64')];
}

export function fromPortable(json: unknown): unknown {
  if (!Array.isArray(json)) return json;
  const [tag, content, keys] = json as [string, unknown, unknown[]];
  const items = Array.isArray(content) ? content.map(fromPortable) : [];
  const entries = (): [string, unknown][] => items.map((item, at) => [fromPortable(keys[at]) as string, item]);
  switch (tag) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(content);
    case 'bigint':
      return BigInt(content as string);
    case 'date':
      return new Date(Number(content));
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

/** Turns a double's bytes into some that order as it does, or those back. */
function flipped(bytes: Buffer, isNegative: boolean): Buffer {
  for (let at = 0; at < 8; at++) bytes[at] ^= isNegative ? 0xff : at === 0 ? 0x80 : 0;
  return bytes;
}

/** A value of no declared type as binary. Numbers, strings, booleans and Dates order as their bytes do. */
export function packValue(value: unknown): string {
  if (typeof value === 'string' && !/\p{Surrogate}/u.test(value)) return `s${Buffer.from(value).toString('latin1')}`;
  if (typeof value !== 'number' && !(value instanceof Date))
    return `j${Buffer.from(JSON.stringify(toPortable(value))).toString('latin1')}`;
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(Number.isNaN(Number(value)) ? NaN : Number(value));
  return (value instanceof Date ? 'd' : 'n') + flipped(bytes, bytes[0] > 0x7f).toString('latin1');
}

export function unpackValue(binary: string): unknown {
  const [tag, bytes] = [binary[0], Buffer.from(binary.slice(1), 'latin1')];
  if (tag === 's') return bytes.toString();
  if (tag === 'j') return fromPortable(JSON.parse(bytes.toString()));
  const number = flipped(bytes, bytes[0] < 0x80).readDoubleBE();
  return tag === 'd' ? new Date(number) : number;
}
