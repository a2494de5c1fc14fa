import { deserializeTCompactProtocol } from 'hyparquet/src/thrift.js';
import { dataViewOf } from '../columnar/raw.ts';
import { check } from '../columnar/site.ts';
import { decodeUtf8 } from '../input/utf8.ts';

// What the footer and the headers of pages share of parquet.thrift.

/** A Thrift struct. Each getter gives undefined for a field that is absent or of another type. */
export class Struct {
  readonly #fields: Readonly<Record<string, unknown>>;

  constructor(fields: unknown) {
    check(typeof fields === 'object' && fields !== null, 'a required field is missing');
    this.#fields = fields as Record<string, unknown>;
  }

  /** The field that a union has. */
  get choice(): number {
    return Number(Object.keys(this.#fields).at(0)?.slice('field_'.length));
  }

  number(id: number): number | undefined {
    const value = this.#fields[`field_${id}`];
    return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : undefined;
  }

  /** A required number that cannot be negative. */
  count(id: number): number {
    const value = this.number(id);
    check(value !== undefined && value >= 0 && Number.isSafeInteger(value), 'a count is missing or out of range');
    return value;
  }

  boolean(id: number): boolean | undefined {
    const value = this.#fields[`field_${id}`];
    return typeof value === 'boolean' ? value : undefined;
  }

  bytes(id: number): Uint8Array | undefined {
    const value = this.#fields[`field_${id}`];
    return value instanceof Uint8Array ? value : undefined;
  }

  text(id: number): string | undefined {
    const bytes = this.bytes(id);
    return bytes && decodeUtf8(bytes, 0, bytes.length);
  }

  struct(id: number): Struct | undefined {
    const value = this.#fields[`field_${id}`];
    return value === undefined ? undefined : new Struct(value);
  }

  required(id: number): Struct {
    return new Struct(this.#fields[`field_${id}`]);
  }

  list(id: number): readonly unknown[] {
    const value = this.#fields[`field_${id}`];
    return Array.isArray(value) ? value : [];
  }

  structs(id: number): Struct[] {
    return this.list(id).map((item) => new Struct(item));
  }
}

/** A struct at the start of some bytes, and its length. */
export function readStruct(bytes: Uint8Array): [Struct, number] {
  const reader = { view: dataViewOf(bytes), offset: 0 };
  return [new Struct(deserializeTCompactProtocol(reader)), reader.offset];
}

export const ENCODING = {
  plain: 0,
  plainDictionary: 2,
  rle: 3,
  delta: 5,
  deltaLengths: 6,
  deltaPrefixes: 7,
  dictionary: 8,
  byteStreamSplit: 9,
  alp: 10,
} as const;

export const PAGE = { data: 0, dictionary: 2, dataV2: 3 } as const;

export function isDictionary(encoding: unknown): boolean {
  return encoding === ENCODING.dictionary || encoding === ENCODING.plainDictionary;
}
