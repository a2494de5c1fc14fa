import { dataViewOf } from '../columnar/raw.ts';
import { check } from '../columnar/site.ts';
import { decodeUtf8 } from '../input/utf8.ts';

// flechette reads a file only whole, and takes its counts on trust: one damaged byte can have it allocate until the
// process dies. Headers are therefore read here, where a `DataView` checks every access.

/** A table of a FlatBuffer. Fields go by their position in the schema. */
export class FlatTable {
  readonly view: DataView;
  readonly position: number;
  readonly #bytes: Uint8Array;
  readonly #fields: number;

  /** The table that the offset at `from` points to. That of a whole buffer is at zero. */
  constructor(bytes: Uint8Array, from = 0, view = dataViewOf(bytes)) {
    this.#bytes = bytes;
    this.view = view;
    this.position = from + view.getUint32(from, true);
    check(this.position > from, 'a table points to itself');
    this.#fields = this.position - view.getInt32(this.position, true);
  }

  /** Where a field is, or zero if it has its default. */
  #find(field: number): number {
    const slot = 4 + 2 * field;
    const offset = slot < this.view.getUint16(this.#fields, true) ? this.view.getUint16(this.#fields + slot, true) : 0;
    return offset && this.position + offset;
  }

  number(field: number, width: 1 | 2 | 4 | 8, otherwise = 0): number {
    const [at, { view }] = [this.#find(field), this];
    if (at === 0) return otherwise;
    return width === 8
      ? this.long(at)
      : width === 4
        ? view.getInt32(at, true)
        : width === 2
          ? view.getInt16(at, true)
          : view.getUint8(at);
  }

  /** The 64-bit number at a position. */
  long(at: number): number {
    return this.view.getInt32(at + 4, true) * 2 ** 32 + this.view.getUint32(at, true);
  }

  table(field: number): FlatTable | undefined {
    const at = this.#find(field);
    return at === 0 ? undefined : new FlatTable(this.#bytes, at, this.view);
  }

  #extent(field: number, width: number): [start: number, count: number] {
    const at = this.#find(field);
    if (at === 0) return [0, 0];
    const start = at + this.view.getUint32(at, true) + 4;
    const count = this.view.getUint32(start - 4, true);
    check(start + count * width <= this.#bytes.length, 'a list is longer than its header');
    return [start, count];
  }

  /** Reads each item of a vector from its position. */
  list<Item>(field: number, width: number, read: (at: number) => Item): Item[] {
    const [start, count] = this.#extent(field, width);
    return Array.from({ length: count }, (_, index) => read(start + index * width));
  }

  tables(field: number): FlatTable[] {
    return this.list(field, 4, (at) => new FlatTable(this.#bytes, at, this.view));
  }

  text(field: number): string {
    const [start, count] = this.#extent(field, 1);
    return decodeUtf8(this.#bytes, start, start + count);
  }
}
