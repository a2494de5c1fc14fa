import { describeValue, FuseframeError } from '../../errors.ts';
import type { ArrayType, DataType, MapType, StructType } from '../../types.ts';
import { exactTimestamp } from '../../values/datetime.ts';
import { base64ToBytes } from '../strings/binary-text.ts';
import { copied, doubleAt, stringAt } from './copy.ts';
import { JsonCursor, jsonFault, namedDouble, rethrowUnlessFault } from './cursor.ts';
import { corruptField, dateReader, decimalOf, nullFields, salvaged, timestampReader, wholeOf } from './fields.ts';
import { type Format, leniencyOf } from './options.ts';

/** Reads the value that starts at the cursor. It gives undefined if that does not fit, and may then be anywhere in it. */
type Read = (cursor: JsonCursor) => unknown;

const BASE64 = /^(?:[\0- ]*[A-Za-z\d+/]{2}(?:[A-Za-z\d+/][A-Za-z\d+/=]|==))*[\0- ]*$/;

/** Builds the readers for a type. Like Spark's, a struct drops a field that does not fit, and other parts fail whole. */
class Readers {
  /** Whether something has been dropped. */
  isPartial = false;
  readonly #format: Format;

  constructor(format: Format) {
    this.#format = format;
  }

  of(type: DataType): Read {
    const read = this.#present(type);
    return (cursor) => (cursor.token === 'null' ? null : (read(cursor) ?? undefined));
  }

  /** A struct's reader. `skipped` is a field that no member fills. */
  struct(type: StructType, skipped = -1): Read {
    const reads = type.fields.map((field) => this.of(field.type));
    const positions = new Map<string | undefined, number>(type.fields.map(({ name }, at) => [name, at]));
    if (skipped >= 0) positions.delete(type.fields[skipped].name);
    const blank = nullFields(type);
    return (cursor) => {
      if (cursor.token !== '{') return undefined;
      const row = blank.slice();
      for (let token = cursor.next(); token !== '}' && token !== 'end'; token = cursor.next()) {
        const at = positions.get(cursor.name());
        const value = at === undefined ? undefined : this.#orUndefined(reads[at], cursor);
        if (at !== undefined && value !== undefined) row[at] = value;
        else cursor.skip();
      }
      return row;
    };
  }

  #orUndefined(read: Read, cursor: JsonCursor): unknown {
    try {
      const value = read(cursor);
      if (value !== undefined) return value;
    } catch (error) {
      rethrowUnlessFault(error);
    }
    this.isPartial = true;
    return undefined;
  }

  #array({ element }: ArrayType): Read {
    const read = this.of(element);
    return (cursor) => {
      if (cursor.token !== '[') return undefined;
      const items: unknown[] = [];
      for (let token = cursor.next(); token !== ']'; token = cursor.next()) {
        const item = token === 'end' ? undefined : read(cursor);
        if (item === undefined) return undefined;
        items.push(item);
      }
      return items;
    };
  }

  #map(type: MapType): Read {
    const read = this.of(type.value);
    return (cursor) => {
      if (cursor.token !== '{') return undefined;
      const map = new Map<string, unknown>();
      let fits = true;
      let repeated: string | undefined;
      for (let token = cursor.next(); token !== '}' && token !== 'end'; token = cursor.next()) {
        const key = cursor.name() ?? '';
        const value = this.#orUndefined(read, cursor);
        if (map.has(key)) repeated = key;
        map.set(key, value);
        if (value !== undefined) continue;
        fits = false;
        cursor.skip();
      }
      if (!fits || repeated === undefined) return fits ? map : undefined;
      throw new FuseframeError(
        'UNSUPPORTED',
        `A map cannot hold the key ${describeValue(repeated)} twice, as this JSON does.`,
      );
    };
  }

  #floating(round: (value: number) => number): Read {
    const takesWords = leniencyOf(this.#format.options).allowNonNumericNumbers;
    return (cursor) => {
      if (cursor.token === 'whole') return round(doubleAt(cursor) + 0);
      if (cursor.token === 'fraction') return round(doubleAt(cursor));
      return cursor.token === 'string' && takesWords ? namedDouble(cursor.text()) : undefined;
    };
  }

  #present(type: DataType): Read {
    switch (type.kind) {
      case 'struct':
        return this.struct(type);
      case 'array':
        return this.#array(type);
      case 'map':
        return this.#map(type);
      case 'string':
        return (cursor) => (cursor.token === 'string' ? stringAt(cursor) : copied(cursor, true));
      case 'boolean':
        return ({ token }) => (token === 'true' || token === 'false' ? token === 'true' : undefined);
      case 'double':
        return this.#floating((value) => value);
      case 'float':
        return this.#floating(Math.fround);
      case 'decimal':
        return (cursor) =>
          /^(whole|fraction|string)$/.test(cursor.token) ? decimalOf(cursor.text(), type) : undefined;
      case 'binary':
        return (cursor) =>
          cursor.token === 'string' && BASE64.test(cursor.text())
            ? cursor.text().replace(/[\0- ]*([!-~]{4})?/g, (_, unit?: string) => base64ToBytes(unit ?? ''))
            : undefined;
      case 'date': {
        const read = dateReader(this.#format);
        const takesDays = this.#format.options.dateFormat === undefined;
        const days = (text: string): unknown =>
          takesDays && /^[+-]?\d+$/.test(text) ? wholeOf(text, { kind: 'int' }) : null;
        return (cursor) => (cursor.token === 'string' ? (read(cursor.text()) ?? days(cursor.text())) : undefined);
      }
      case 'timestamp': {
        const read = timestampReader(this.#format);
        return (cursor) => {
          if (cursor.token !== 'whole') return cursor.token === 'string' ? read(cursor.text()) : undefined;
          const seconds = wholeOf(cursor.text(), { kind: 'int64' });
          return seconds === null ? undefined : exactTimestamp(Number(seconds), 0);
        };
      }
      case 'tinyint':
        // Jackson takes an unsigned byte too.
        return (cursor) => {
          const value = cursor.token === 'whole' ? Number(cursor.text()) : NaN;
          return value >= -128 && value <= 255 ? (value << 24) >> 24 : undefined;
        };
      default:
        return (cursor) => (cursor.token === 'whole' ? wholeOf(cursor.text(), type) : undefined);
    }
  }
}

/** Compiles a struct, array or map type for `from_json`. */
export function jsonReader(type: DataType, format: Format): (json: string) => unknown {
  const { options } = format;
  const [readers, cursor] = [new Readers(format), new JsonCursor(leniencyOf(options))];
  const usual = type.kind === 'struct' ? readers.struct(type, corruptField(type, options)) : readers.of(type);
  const lone = type.kind === 'array' && type.element.kind === 'struct' ? readers.of(type.element) : undefined;
  const read = (): unknown => {
    const value = lone && cursor.token === '{' ? [lone(cursor)] : usual(cursor);
    if (value === undefined) throw jsonFault();
    return value;
  };
  return (json) => {
    readers.isPartial = false;
    const value = cursor.attempt(json, read);
    if (value !== null && !(readers.isPartial as boolean)) return value;
    return /[^ \t\n\r]/.test(json) ? salvaged(value, json, type, options) : null;
  };
}
