import { CR, LF } from '../ascii.ts';
import { BARE, Cells } from '../cells/cells.ts';
import type { Tokenizer } from '../cells/format.ts';
import type { TextSource } from '../input/text.ts';
import { findStop, ONES } from '../text/stops.ts';

/** Makes a cell of each line, an empty one too. */
export class LineTokenizer implements Tokenizer {
  readonly cells: Cells;
  line: number;

  constructor({ name, firstLine }: TextSource) {
    this.cells = new Cells(name, 1, (text) => text);
    this.line = firstLine;
  }

  tokenize(start: number, end: number, final: boolean): number {
    const { cells } = this;
    const { bytes, view } = cells;
    let at = start;
    while (at < end && cells.rows < cells.capacity) {
      let stop = findStop(view, at, LF * ONES);
      while (bytes[stop] !== LF && bytes[stop] !== CR) stop = findStop(view, stop + 1, LF * ONES);
      const last = bytes[stop] === CR && bytes[stop + 1] === LF ? stop + 1 : stop;
      if (last === end && !final) break;
      cells.set(cells.rows, BARE, at, stop);
      cells.addRow(at, this.line++);
      at = Math.min(last + 1, end);
    }
    return at;
  }
}
