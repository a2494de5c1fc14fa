import { describeValue } from '../../errors.ts';
import * as A from '../ascii.ts';
import { Cells } from '../cells/cells.ts';
import type { Tokenizer } from '../cells/format.ts';
import type { Problems } from '../cells/problems.ts';
import type { TextSource } from '../input/text.ts';
import { decodeUtf8 } from '../input/utf8.ts';
import { malformed, place } from '../messages.ts';
import type { Keys } from './keys.ts';
import { FAILED, JsonLexer } from './lexer.ts';
import { clearRow, readRecord } from './record.ts';
import { unescapeJson } from './value.ts';

const MOST_KEYS = 10_000;

/** What a step returns when it can go no further in this batch. */
const WAIT = -2;

/** What comes next: anything, a record of JSON Lines, or a part of the array of records. */
type State = 'start' | 'lines' | 'firstItem' | 'item' | 'comma' | 'done';

export class JsonTokenizer implements Tokenizer {
  readonly cells: Cells;
  line: number;
  readonly #name: string;
  readonly #keys: Keys;
  readonly #problems: Problems;
  readonly #lexer = new JsonLexer();
  readonly #newKeys: string[] = [];
  #state: State = 'start';
  #final = false;
  /** The characters of the current line that lay in earlier chunks. */
  #columnOffset = 0;

  constructor(body: TextSource, keys: Keys, problems: Problems) {
    this.cells = new Cells(body.name, keys.names.length, unescapeJson);
    this.line = body.firstLine;
    this.#name = body.name;
    this.#keys = keys;
    this.#problems = problems;
  }

  tokenize(start: number, end: number, final: boolean): number {
    const { cells } = this;
    const lexer = this.#lexer;
    lexer.bytes = cells.bytes;
    lexer.view = cells.view;
    lexer.end = end;
    this.#final = final;
    let at = start;
    while (cells.rows < cells.capacity) {
      lexer.lines = 0;
      const first = lexer.space(at);
      if (first === end) {
        if (final && !['start', 'lines', 'done'].includes(this.#state)) this.#refuse(at, end, '"]"');
        break;
      }
      this.line += lexer.lines;
      lexer.lines = 0;
      at = first;
      const next = this.#step(at);
      if (next === WAIT) break;
      this.line += lexer.lines;
      at = next;
    }
    // A call that finds no rows is the last before the bytes up to `at` are let go.
    if (cells.rows === 0) this.#columnOffset = this.#columnOf(at) - 1;
    return at;
  }

  #step(at: number): number {
    const byte = this.cells.bytes[at];
    const state = this.#state;
    if (state === 'start') {
      this.#state = byte === A.OPEN_BRACKET ? 'firstItem' : 'lines';
      return byte === A.OPEN_BRACKET ? at + 1 : at;
    }
    if (byte === A.CLOSE_BRACKET && (state === 'firstItem' || state === 'comma')) {
      this.#state = 'done';
      return at + 1;
    }
    if (state === 'comma' && byte === A.COMMA) {
      this.#state = 'item';
      return at + 1;
    }
    if (state === 'comma' || state === 'done') {
      return this.#refuse(at, at, state === 'done' ? 'nothing after the array' : '"," or "]"');
    }
    const next = this.#record(at);
    if (next !== WAIT && state !== 'lines') this.#state = 'comma';
    return next;
  }

  #record(start: number): number {
    const { cells } = this;
    const newKeys = this.#newKeys;
    if (newKeys.length > 0) newKeys.length = 0;
    const next = readRecord(this.#lexer, start, cells, this.#keys, newKeys);
    if (next === FAILED) return this.#recover(start);
    if (newKeys.length === 0) {
      cells.addRow(start, this.line);
      return next;
    }
    // The cells can only be widened while they are empty.
    if (cells.rows > 0) return WAIT;
    if (this.#keys.onNew === 'refuse') {
      const advice = 'is not among those of the first rows. Raise inferRows, leave it out, or give a schema.';
      throw malformed(`${place(this.#name, this.line)}: the key ${describeValue(newKeys[0])} ${advice}`);
    }
    for (const name of newKeys) this.#keys.add(name);
    if (this.#keys.names.length > MOST_KEYS) {
      const advice = 'Give a schema that names the ones to read.';
      throw malformed(`${place(this.#name, this.line)}: the records have more than ${MOST_KEYS} keys. ${advice}`);
    }
    cells.resize(this.#keys.names.length);
    this.#lexer.lines = 0;
    return this.#record(start);
  }

  /** Passes over a bad line of JSON Lines, or over an item of the array that is JSON but is no object. */
  #recover(start: number): number {
    const lexer = this.#lexer;
    const { bytes, end, failedAt, expected } = lexer;
    if (failedAt === end && !this.#final) return WAIT;
    let next = start;
    lexer.lines = 0;
    if (this.#state === 'lines') while (bytes[next] !== A.LF && bytes[next] !== A.CR) next++;
    else if (failedAt !== start) return this.#refuse(start, failedAt, expected);
    else if ((next = lexer.value(start, 0)) === FAILED) {
      return lexer.failedAt === end && !this.#final ? WAIT : this.#refuse(start, failedAt, expected);
    }
    if (next === end && !this.#final) return WAIT;
    if (this.#problems.report('row', () => this.#describe(start))) {
      clearRow(this.cells);
      this.cells.addRow(start, this.line);
    }
    return next;
  }

  /** For a failure after which the next record cannot be found, whatever the mode. */
  #refuse(start: number, failedAt: number, expected: string): never {
    this.#lexer.fail(failedAt, expected);
    throw malformed(this.#describe(start));
  }

  #columnOf(at: number): number {
    const { bytes } = this.cells;
    let column = 1;
    for (let before = at - 1; before >= 0; before--) {
      if (bytes[before] === A.LF || bytes[before] === A.CR) return column;
      if ((bytes[before] & 0xc0) !== 0x80) column++;
    }
    return column + this.#columnOffset;
  }

  /** The lexer's last failure. `start` is on the current line. */
  #describe(start: number): string {
    const { bytes, end, failedAt, expected } = this.#lexer;
    const lines = A.countLines(bytes, start, failedAt);
    const rest = decodeUtf8(bytes, failedAt, Math.min(end, failedAt + 256)).replace(/(?<=.)[\r\n].*/s, '');
    const found = failedAt === end ? 'the end of the file' : describeValue(rest);
    const comma = /^[\]}]/.test(rest) && /^an? /.test(expected) ? ' JSON allows no comma after the last item.' : '';
    const comment = /^(\/[/*]|#|```)/.test(rest)
      ? ' JSON has no comments; skipLines passes over lines at the top.'
      : '';
    const record = lines > 0 && this.#state === 'lines' ? ` The record starts on line ${this.line}.` : '';
    const where = place(this.#name, this.line + lines, this.#columnOf(failedAt));
    return `${where}: expected ${expected}, but found ${found}.${comma}${comment}${record}`;
  }
}
