import type { Expression, Identifier, Statement } from 'estree';
import { CR, LF, NO_BYTE } from '../../../runtime/io/ascii.ts';
import { BARE, NULL } from '../../../runtime/io/cells/cells.ts';
import type { Direction, Punctuation } from '../../../runtime/io/cells/direct.ts';
import { NOT_PLAIN } from '../../../runtime/io/csv/plain-rows.ts';
import { ONES } from '../../../runtime/io/text/stops.ts';
import { breakTo, constant, identifier, labelled } from '../../emit/nodes.ts';
import { js, statements } from '../../emit/template.ts';
import { CONVERSIONS, pastFields, toStop } from './values.ts';

// Generates a `RowParser` for the columns of one file. Its code holds no text of the user's: only bytes and positions.

type Converted = Extract<Direction, { values: unknown }>;

/** Columns side by side that are not converted, and are treated alike. */
interface Run {
  readonly direction: Direction;
  readonly from: number;
  to: number;
}

const ROWS = identifier('rows');
const LEAVE = breakTo(ROWS);

/** Shorter runs are written out. */
const SHORTEST_LOOP = 4;
/** A larger function would be too slow to optimise. */
const MOST_RUNS = 100;

function runsOf(directions: readonly Direction[]): Run[] {
  const runs: Run[] = [];
  directions.forEach((direction, at) => {
    const last = runs.at(-1);
    // The last column ends otherwise.
    if (last?.direction.kind === direction.kind && !('values' in direction) && at < directions.length - 1) last.to++;
    else runs.push({ direction, from: at, to: at + 1 });
  });
  return runs;
}

class ParserCode {
  /** Declares the lanes that the rows are written to. */
  readonly prologue: Statement[] = [];
  readonly #punctuation: Punctuation;
  readonly #delimiters: Expression;

  constructor(punctuation: Punctuation) {
    this.#punctuation = punctuation;
    this.#delimiters = constant(Math.imul(punctuation.delimiter, ONES));
  }

  run({ direction, from, to }: Run, isLast: boolean): Statement[] {
    const onward = isLast ? [] : statements`at = (at + 1) | 0;`;
    const check = isLast ? [] : statements`if (bytes[at] !== ${this.#punctuation.delimiter}) ${LEAVE};`;
    if ('values' in direction) return statements`{ ${this.#converted(direction, from, isLast, check)}; ${onward}; }`;
    const field = (cell: Expression): Statement[] =>
      statements`{ ${this.#passed(direction, cell)}; ${check}; ${onward}; }`;
    const loop = statements`for (let cell = base + ${from}; cell < base + ${to}; cell++) ${field(js`cell`)[0]};`;
    if (direction.kind === 'skip' && to - from > 1) return pastFields(to - from, this.#punctuation, loop);
    if (to - from >= SHORTEST_LOOP) return loop;
    return Array.from({ length: to - from }, (_, at) => field(js`base + ${from + at}`)).flat();
  }

  #quoted(cell: Expression): Statement[] {
    const { quote, escape } = this.#punctuation;
    return statements`if ((at = quotedCell(cells, ${cell}, at, ${quote}, ${escape}) | 0) === ${NOT_PLAIN}) ${LEAVE};`;
  }

  #passed({ kind }: Direction, cell: Expression): Statement[] {
    const set = statements`tags[${cell}] = at === first ? ${NULL} : ${BARE}; starts[${cell}] = first; ends[${cell}] = at;`;
    const ifEmpty = statements`if (at === first) { ${set}; pending[count++] = ${cell}; }`;
    return statements`const first = at;
      if (bytes[at] === ${this.#punctuation.quote}) { ${this.#quoted(cell)} }
      else { ${toStop(this.#delimiters)}; ${kind === 'cell' ? set : kind === 'filled' ? ifEmpty : []}; }`;
  }

  #lane(column: number, name: 'values' | 'nulls' | 'dictionary'): Identifier {
    const lane = identifier(`${name}${column}`);
    this.prologue.push(...statements`const ${lane} = directions[${column}][${name}];`);
    return lane;
  }

  #converted(
    { kind, mark, values: lane, nulls }: Converted,
    column: number,
    isLast: boolean,
    check: Statement[],
  ): Statement[] {
    const { delimiter, quote, escape } = this.#punctuation;
    const cell = js`base + ${column}`;
    const values = lane && this.#lane(column, 'values');
    const flags = nulls && this.#lane(column, 'nulls');
    const dictionary = (): Identifier => this.#lane(column, 'dictionary');
    const stops = js`isQuoted ? ${Math.imul(quote, ONES)} : ${this.#delimiters}`;
    const { code, isRead, value } = CONVERSIONS[kind]({
      mark: mark === delimiter ? NO_BYTE : mark,
      stops,
      dictionary,
      isKept: values !== undefined,
    });
    const isEnd = isLast ? js`bytes[at] === ${LF} || bytes[at] === ${CR}` : js`bytes[at] === ${delimiter}`;
    // A string in quotes may have escapes that are not quotes.
    const isClosed = kind === 'word' && escape !== NO_BYTE ? js`!isQuoted` : js`!isQuoted || bytes[at++] === ${quote}`;
    const set = (to: Expression | number): Statement[] => (values ? statements`${values}[row] = ${to};` : []);
    const setNull = (flag: number): Statement[] => (flags ? statements`${flags}[row] = ${flag};` : []);
    const leavePending = statements`
      if (isQuoted) { ${this.#quoted(cell)} }
      else {
        at = findStop(view, at, ${this.#delimiters}) | 0;
        cells.set(${cell}, at === first ? ${NULL} : ${BARE}, first, at);
      }
      ${check};
      pending[count++] = ${cell};`;
    const otherwise = flags
      ? statements`if (${isEnd}) { ${set(0)}; ${setNull(1)}; } else { ${leavePending} }`
      : leavePending;
    return statements`const isQuoted = bytes[at] === ${quote};
      const first = isQuoted ? (at = (at + 1) | 0) : at;
      ${code};
      if (${isRead} && ${isClosed} && ${isEnd}) { ${set(value)}; ${setNull(0)}; }
      else { at = isQuoted ? (first - 1) | 0 : first; ${otherwise}; }`;
  }
}

/** A function of a `RowParser`'s arguments, the directions and the most rows. Undefined where it would be too large to pay. */
export function parserCode(punctuation: Punctuation, directions: readonly Direction[]): Expression | undefined {
  const runs = runsOf(directions);
  if (runs.length > MOST_RUNS) return undefined;
  const code = new ParserCode(punctuation);
  const width = directions.length;
  const fields = runs.flatMap((run) => code.run(run, run.to === width));
  const [loop] = statements`for (; row < capacity && rowStart < lastLine; row = (row + 1) | 0) {
    const base = Math.imul(row, ${width});
    let at = rowStart;
    ${fields};
    if ((at = endOfRow(bytes, rowStart, at, end, ${width}) | 0) === ${NOT_PLAIN}) break;
    rowStarts[row] = rowStart;
    rowLines[row] = lineOfZero + row;
    rowStart = at;
    kept = count;
  }`;
  return js`function parseRows(cells, start, end, firstLine, directions, mostRows) {
    const { bytes, view, tags, starts, ends, pending, rowStarts, rowLines } = cells;
    ${code.prologue};
    const capacity = mostRows | 0;
    let row = cells.rows | 0, rowStart = start | 0, count = cells.pendingCount | 0, kept = count;
    const lastLine = startOfLastLine(bytes, start, end) | 0;
    const lineOfZero = firstLine - row;
    ${labelled(ROWS, loop)};
    cells.rows = row;
    cells.pendingCount = kept;
    return rowStart;
  }`;
}
