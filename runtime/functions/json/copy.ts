import { doubleText } from '../../values/number-text.ts';
import { withWholePairs } from '../strings/code-points.ts';
import { type JsonCursor, jsonFault, namedDouble } from './cursor.ts';

// Writes JSON as Jackson does.

const SHORT_ESCAPES: Readonly<Partial<Record<string, string>>> = {
  '"': '\\"',
  '\\': '\\\\',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

function escaped(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Where Spark has Jackson write bytes and not characters, it escapes surrogates too. */
export function quoted(text: string, asBytes = false): string {
  return `"${text.replace(asBytes ? /[^ !#-[\]-\ud7ff\ue000-\uffff]/g : /[^ !#-[\]-\uffff]/g, escaped)}"`;
}

/** JSON has no numbers that are not finite, so they become strings. */
export function floatingJson(value: number, text: string): string {
  return Number.isFinite(value) ? text : `"${text}"`;
}

export function doubleAt(cursor: JsonCursor): number {
  const text = cursor.text();
  const value = Number(text);
  return Number.isNaN(value) ? (namedDouble(text) ?? NaN) : value;
}

/** The string at the cursor, as Java's UTF-8 has it. */
export function stringAt(cursor: JsonCursor): string {
  return withWholePairs(cursor.text());
}

/** The value at the cursor, with no spaces and in Jackson's spelling. */
export function copied(cursor: JsonCursor, asBytes: boolean): string {
  const { token } = cursor;
  if (token === 'string') return quoted(cursor.text(), asBytes);
  if (token === 'whole') return cursor.text().replace(/^(?:-?0+(?=0$)|-(?=0$)|(-?)0+(?=\d))/, '$1');
  if (token === 'fraction') {
    const value = doubleAt(cursor);
    return floatingJson(value, doubleText(value));
  }
  if (token !== '{' && token !== '[') return token;
  const closer = token === '{' ? '}' : ']';
  let text: string = token;
  for (let comma = ''; cursor.next() !== closer; comma = ',') {
    const name = cursor.name();
    text += comma + (name === undefined ? '' : `${quoted(name, asBytes)}:`) + copied(cursor, asBytes);
  }
  return text + closer;
}

/** A string's own text, or any other value as JSON. Here Jackson fails on half a surrogate pair. */
export function textAt(cursor: JsonCursor): string {
  if (cursor.token !== 'string') return copied(cursor, true);
  const text = cursor.text();
  if (/\p{Surrogate}/u.test(text)) throw jsonFault();
  return text;
}
