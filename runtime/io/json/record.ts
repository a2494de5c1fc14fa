import { CLOSE_BRACE, COMMA, OPEN_BRACE } from '../ascii.ts';
import { type Cells, ESCAPED, NULL, QUOTED } from '../cells/cells.ts';
import { decodeUtf8 } from '../input/utf8.ts';
import type { Keys } from './keys.ts';
import { FAILED, type JsonLexer } from './lexer.ts';
import { unescapeJson } from './value.ts';

export function clearRow({ tags, rows, width }: Cells): void {
  for (let cell = rows * width; cell < (rows + 1) * width; cell++) tags[cell] = NULL;
}

function keyText(bytes: Uint8Array, start: number, end: number): string {
  return unescapeJson(decodeUtf8(bytes, start, end));
}

/** Sets the next row's cells from the object at `start`, and adds to `newKeys` those that should become columns. */
export function readRecord(lexer: JsonLexer, start: number, cells: Cells, keys: Keys, newKeys: string[]): number {
  const { bytes, view } = cells;
  const firstCell = cells.rows * cells.width;
  if (bytes[start] !== OPEN_BRACE) return lexer.fail(start, 'an object');
  clearRow(cells);
  let at = lexer.space(start + 1);
  if (bytes[at] === CLOSE_BRACE) return at + 1;
  for (;;) {
    const keyEnd = lexer.key(at);
    if (keyEnd === FAILED) return FAILED;
    const column =
      lexer.tag === QUOTED
        ? keys.table.code(view, at + 1, keyEnd - 1, false)
        : keys.table.codeOfText(keyText(bytes, at + 1, keyEnd - 1), false);
    if (column < 0 && keys.onNew !== 'pass') newKeys.push(keyText(bytes, at + 1, keyEnd - 1));

    const valueStart = lexer.colon(keyEnd);
    if (valueStart === FAILED || (at = lexer.value(valueStart, 0)) === FAILED) return FAILED;
    const quotes = lexer.tag === QUOTED || lexer.tag === ESCAPED ? 1 : 0;
    if (column >= 0) cells.set(firstCell + column, lexer.tag, valueStart + quotes, at - quotes);

    at = lexer.space(at);
    if (bytes[at] !== COMMA) return bytes[at] === CLOSE_BRACE ? at + 1 : lexer.fail(at, '"," or "}"');
    at = lexer.space(at + 1);
  }
}
