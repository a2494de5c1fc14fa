import { JsonCursor, jsonFault } from '../../functions/json/cursor.ts';

/** Makes a function that gives what `read` makes of one JSON value as text, or undefined if `read` throws a `jsonFault`. */
export function overJson<Result>(read: (cursor: JsonCursor) => Result): (text: string) => Result | undefined {
  const readAll = (cursor: JsonCursor): Result => {
    const result = read(cursor);
    if (cursor.next() !== 'end') throw jsonFault();
    return result;
  };
  const cursor = new JsonCursor({ allowNonNumericNumbers: true });
  return (text) => cursor.attempt(text, readAll) ?? undefined;
}
