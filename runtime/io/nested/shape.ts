import type { JsonCursor } from '../../functions/json/cursor.ts';
import { arrayType, type DataType, type Field, mapType, structType, types } from '../../types.ts';
import {
  ARRAY,
  BOOLEAN,
  jsonNumberTraits,
  jsonStringTraits,
  kindOfTraits,
  NUMBER,
  OBJECT,
  WORD,
} from '../text/traits.ts';

/** Values nested deeper than this are `unknown`. */
const DEEPEST = 32;
/** Objects are maps once they have had this many keys, or fewer if the average one has under a tenth of them. */
const MOST_FIELDS = 1000;
const MOST_SPARSE_FIELDS = 50;
/** The most fields in all the structs of one column, which bounds the memory of inference. */
const MOST_IN_COLUMN = 10_000;

/** What has been seen of the JSON values at one place in a column. */
export class Shape {
  #traits = 0;
  /** Values that are not null. */
  #values = 0;
  #hasNulls = false;
  #element: Shape | undefined;
  #objects = 0;
  #fields = new Map<string, Shape>();
  /** Takes the place of the fields once there are too many. */
  #entry: Shape | undefined;
  /** The last object of its parent in which it stood, so that a repeated key is counted once. */
  #seenIn = 0;
  #seenTimes = 0;
  readonly #depth: number;
  readonly #room: { fields: number };

  constructor(depth = 0, room = { fields: MOST_IN_COLUMN }) {
    this.#depth = depth;
    this.#room = room;
  }

  /** Takes in the value that starts at the cursor. */
  add(cursor: JsonCursor): void {
    const { token } = cursor;
    if (token === 'null') {
      this.#hasNulls = true;
      return;
    }
    this.#values++;
    if (token === 'string') this.#traits |= this.#traits & WORD || jsonStringTraits(cursor.text());
    else if (token === 'true' || token === 'false') this.#traits |= BOOLEAN;
    else if (token !== '[' && token !== '{') this.#traits |= jsonNumberTraits(cursor.text());
    else if (this.#depth === DEEPEST) {
      this.giveUp();
      cursor.skip();
    } else if (token === '[') this.#addArray(cursor);
    else this.#addObject(cursor);
  }

  /** Makes the type `unknown`. */
  giveUp(): void {
    this.#traits |= ARRAY | OBJECT;
  }

  /** The narrowest type of all the values. A sample proves no part free of nulls, nor always null. */
  type(isSample: boolean): DataType {
    const part = (shape: Shape, isMissing = false): Omit<Field, 'name'> => ({
      type: shape.type(isSample),
      nullable: isSample || isMissing || shape.#hasNulls || shape.#values === 0,
    });
    if (this.#traits === ARRAY) {
      const { type, nullable } = part(this.#element ?? this.#child());
      return arrayType(type, nullable);
    }
    if (this.#traits !== OBJECT) {
      const kind = kindOfTraits(this.#traits, true);
      const isOpen = kind === 'null' || (kind === 'string' && (this.#traits & NUMBER) !== 0);
      return isSample && isOpen ? types.unknown : types[kind];
    }
    const fields = [...this.#fields];
    const members = fields.reduce((count, [, shape]) => count + shape.#seenTimes, 0);
    if (fields.length > MOST_SPARSE_FIELDS && members * 10 < fields.length * this.#objects) this.#asMap();
    if (!this.#entry) {
      return structType(fields.map(([name, shape]) => ({ name, ...part(shape, shape.#seenTimes < this.#objects) })));
    }
    const { type, nullable } = part(this.#entry);
    return mapType(types.string, type, nullable);
  }

  #child(): Shape {
    return new Shape(this.#depth + 1, this.#room);
  }

  #addArray(cursor: JsonCursor): void {
    this.#traits |= ARRAY;
    while (cursor.next() !== ']') (this.#element ??= this.#child()).add(cursor);
  }

  #addObject(cursor: JsonCursor): void {
    this.#traits |= OBJECT;
    const object = ++this.#objects;
    while (cursor.next() !== '}') {
      const member = this.#entry ?? this.#member(cursor.name() ?? '');
      if (member.#seenIn !== object) member.#seenTimes++;
      member.#seenIn = object;
      member.add(cursor);
    }
  }

  #member(name: string): Shape {
    let member = this.#fields.get(name);
    if (member) return member;
    if (this.#fields.size === MOST_FIELDS || this.#room.fields <= 0) return this.#asMap();
    this.#room.fields--;
    this.#fields.set(name, (member = this.#child()));
    return member;
  }

  #asMap(): Shape {
    const entry = (this.#entry ??= this.#child());
    const fields = this.#fields;
    this.#fields = new Map();
    for (const member of fields.values()) entry.#merge(member);
    this.#room.fields += fields.size;
    return entry;
  }

  /** Takes in all that another shape has seen, which is then let go. */
  #merge(other: Shape): void {
    this.#traits |= other.#traits;
    this.#values += other.#values;
    this.#hasNulls ||= other.#hasNulls;
    this.#objects += other.#objects;
    this.#seenTimes += other.#seenTimes;
    if (other.#element) (this.#element ??= this.#child()).#merge(other.#element);
    if (other.#entry) this.#asMap().#merge(other.#entry);
    this.#room.fields += other.#fields.size;
    for (const [name, member] of other.#fields) (this.#entry ?? this.#member(name)).#merge(member);
  }
}
