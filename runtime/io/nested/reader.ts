import { describeValue } from '../../errors.ts';
import { type JsonCursor, jsonFault } from '../../functions/json/cursor.ts';
import { type ArrayType, type DataType, isNested, type MapType, type StructType, typeName } from '../../types.ts';
import { identityOf } from '../../values/compare.ts';
import { fitsJson, scalarParser } from '../text/scalars.ts';
import type { Spelling } from '../text/spelling.ts';
import { overJson } from './cursor.ts';
import { parseJson } from './parse.ts';

/** Gives the held value that starts at the cursor, or throws a `jsonFault`. */
type Read = (cursor: JsonCursor) => unknown;

/** Reads JSON text as an array, a struct or a map. Unlike `from_json` it drops nothing: a part that does not fit fails it. */
export class NestedReader {
  /** Gives undefined for text that does not fit. */
  readonly parse: (text: string) => unknown;
  /** Why the last text did not fit, unless that was for its syntax. */
  fault: string | undefined;
  readonly #spelling: Spelling;
  readonly #isStrict: boolean;

  /** With `isStrict`, a value must be one that inference would have given this type. */
  constructor(type: DataType, { dateOrder }: Spelling, isStrict: boolean) {
    this.#spelling = { decimal: undefined, dateOrder };
    this.#isStrict = isStrict;
    const parse = overJson(this.#present(type, 'the value'));
    this.parse = (text) => {
      this.fault = undefined;
      return parse(text);
    };
  }

  #refuse(fault: string): never {
    this.fault = fault;
    throw jsonFault();
  }

  #misfit(cursor: JsonCursor, type: DataType, place: string): never {
    const found = cursor.token === 'end' ? 'nothing' : cursor.written();
    const advice = found === 'null' ? ` Declare it as '${typeName(type)}?' to allow nulls.` : '';
    const shown = found.startsWith('"') ? describeValue(cursor.text()) : describeValue(found).slice(1, -1);
    return this.#refuse(`Expected ${typeName(type)} for ${place}, but found ${shown}.${advice}`);
  }

  #part(type: DataType, nullable: boolean, place: string): Read {
    const read = this.#present(type, place);
    return (cursor) => (cursor.token !== 'null' ? read(cursor) : nullable ? null : this.#misfit(cursor, type, place));
  }

  #present(type: DataType, place: string): Read {
    if (type.kind === 'unknown') return (cursor) => parseJson(cursor.written());
    if (!isNested(type)) return this.#scalar(type, place);
    const opener = type.kind === 'array' ? '[' : '{';
    const read = type.kind === 'array' ? this.#array(type) : type.kind === 'map' ? this.#map(type) : this.#struct(type);
    return (cursor) => (cursor.token === opener ? read(cursor) : this.#misfit(cursor, type, place));
  }

  #scalar(type: DataType, place: string): Read {
    if (type.kind === 'string') {
      return (cursor) => {
        if (cursor.token === 'string') return cursor.text();
        return this.#isStrict ? this.#misfit(cursor, type, place) : cursor.written();
      };
    }
    const parse = this.#ofText(type);
    return (cursor) => {
      const { token } = cursor;
      const isScalar = token !== '[' && token !== '{';
      const text = isScalar ? cursor.text() : '';
      const value = isScalar && fitsJson(type, token === 'string', text, this.#isStrict) ? parse(text) : undefined;
      return value ?? this.#misfit(cursor, type, place);
    };
  }

  /** How a scalar, or a map's key of any type, is read from its text. */
  #ofText(type: DataType): (text: string) => unknown {
    if (isNested(type)) return overJson(this.#present(type, 'a key'));
    const parse = scalarParser(type, this.#isStrict);
    if (!parse) return (text) => text;
    if (type.kind !== 'boolean') return (text) => parse(text, this.#spelling);
    return (text) => [false, true][parse(text, this.#spelling) as number];
  }

  #array({ element, containsNull }: ArrayType): Read {
    const read = this.#part(element, containsNull, 'an element');
    return (cursor) => {
      const items: unknown[] = [];
      while (cursor.next() !== ']') items.push(read(cursor));
      return items;
    };
  }

  #map(type: MapType): Read {
    const keyOf = this.#ofText(type.key);
    const read = this.#part(type.value, type.valueContainsNull, "a map's value");
    const refuse = (name: string): never =>
      this.#refuse(`Expected ${typeName(type.key)} for a key, but found ${describeValue(name)}.`);
    return (cursor) => {
      const map = new Map<unknown, unknown>();
      while (cursor.next() !== '}') {
        const name = cursor.name() ?? '';
        map.set(keyOf(name) ?? refuse(name), read(cursor));
      }
      // The last of two equal keys counts, which a Map does not see to where they are objects.
      return isNested(type.key)
        ? new Map(new Map(Array.from(map, (entry) => [identityOf(entry[0]), entry])).values())
        : map;
    };
  }

  #struct({ fields }: StructType): Read {
    const reads = fields.map(({ name, type, nullable }) => this.#part(type, nullable, `field ${describeValue(name)}`));
    const positions = new Map<string | undefined, number>(fields.map(({ name }, at) => [name, at]));
    const required = [...fields.keys()].filter((at) => !fields[at].nullable);
    const blank = fields.map((): unknown => null);
    return (cursor) => {
      const held = blank.slice();
      // Members mostly come in the order of the fields, which spares making a string of the name.
      for (let next = 0; cursor.next() !== '}';) {
        const at = next < fields.length && cursor.isNamed(fields[next].name) ? next : positions.get(cursor.name());
        if (at !== undefined) held[at] = reads[at](cursor);
        else if (this.#isStrict) this.#refuse(`It has a field ${describeValue(cursor.name())}, too.`);
        else cursor.skip();
        next = at === undefined ? next : at + 1;
      }
      for (const at of required) {
        if (held[at] !== null) continue;
        const { name, type } = fields[at];
        this.#refuse(`It has no field ${describeValue(name)}. Declare that as '${typeName(type)}?' to allow nulls.`);
      }
      return held;
    };
  }
}
