import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { compare } from '../../emit/compare.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { Frame, Literal, SortKey } from '../../ir/expression.ts';
import { constantKey } from '../../ir/numbering.ts';
import type { Cursor } from './cursor.ts';
import { rangeEdge } from './range-edge.ts';

/** No partition has this many rows, so a larger offset reaches no further. */
const FARTHEST = 2 ** 31;

type Side = 'start' | 'end';

/** The rows from `start` up to `end`, which is never before it. Both are free to repeat, and never move back. */
export interface Span {
  readonly start: Expression;
  readonly end: Expression;
  /** Whether it is the current row or nothing. Its end may then move back. */
  readonly isOwnRow?: boolean;
}

/** Loads the first sort key of a row. */
type ReadKey = (block: Block, index: Expression) => Value;

/** The test that a key comes before another in the window's order, or with `orTies` that it does not come after. */
function precedes(a: Value, b: Value, { descending, nullsLast }: SortKey, orTies: boolean): Expression {
  const byValue = compare(a, descending ? (orTies ? '>=' : '>') : orTies ? '<=' : '<', b);
  if (!a.isNull || !b.isNull) return byValue;
  return js`${a.isNull} ? (${b.isNull} ? ${orTies} : ${!nullsLast}) : ${b.isNull} ? ${nullsLast} : ${byValue}`;
}

/** Generates the bounds of frames for the row at hand, each once however many functions use it. */
export class Bounds {
  readonly #cursor: Cursor;
  readonly #orderBy: readonly SortKey[];
  readonly #readKey: ReadKey;

  constructor(cursor: Cursor, orderBy: readonly SortKey[], readKey: ReadKey) {
    this.#cursor = cursor;
    this.#orderBy = orderBy;
    this.#readKey = readKey;
  }

  /** A frame's rows, in order. Leaving some out cuts it into several spans. */
  spans(frame: Frame): Span[] {
    const { block, row, peersStart, peersEnd } = this.#cursor;
    const [start, given] = [this.#bound(frame, 'start'), this.#bound(frame, 'end')];
    // Where the clocks change, a day and some hours may swap places.
    const mayCross = frame.start > frame.end || (frame.startOffset !== undefined && frame.endOffset !== undefined);
    const end = mayCross ? block.const('frame end', js`Math.max(${start}, ${given})`) : given;
    if (!frame.exclude) return [{ start, end }];
    const [from, to] = frame.exclude === 'current row' ? [row, js`i + 1`] : [peersStart(), peersEnd()];
    const within = (hint: string, at: Expression): Expression =>
      block.const(hint, js`Math.min(Math.max(${at}, ${start}), ${end})`);
    const ownRow = (): Span => ({
      start: row,
      end: block.const('own end', js`i >= ${start} && i < ${end} ? i + 1 : i`),
      isOwnRow: true,
    });
    return [
      { start, end: within('gap start', from) },
      ...(frame.exclude === 'ties' ? [ownRow()] : []),
      { start: within('gap end', to), end },
    ];
  }

  /** The frame's first row, or the row after its last. */
  #bound(frame: Frame, side: Side): Expression {
    const cursor = this.#cursor;
    const { unit, [side]: offset, [`${side}Offset` as const]: typed } = frame;
    if (typed) {
      const key = `${side} ${typed.type.kind} ${constantKey(typed.value)}`;
      return cursor.once(key, () => this.#seek(typed, side));
    }
    if (!Number.isFinite(offset)) return offset < 0 ? cursor.partitionStart : cursor.partitionEnd;
    if (unit !== 'rows' && offset === 0) return side === 'start' ? cursor.peersStart() : cursor.peersEnd();
    const shift = Math.max(Math.min(side === 'end' ? offset + 1 : offset, FARTHEST), -FARTHEST);
    return cursor.once(`${unit} ${shift}`, () =>
      cursor.block.atom(`frame ${side}`, unit === 'rows' ? this.#rowAt(shift) : cursor.peersAt(shift)),
    );
  }

  #rowAt(shift: number): Expression {
    const { row, partitionStart, partitionEnd } = this.#cursor;
    if (shift === 0 || shift === 1) return shift === 0 ? row : js`i + 1`;
    return shift < 0 ? js`Math.max(i - ${-shift}, ${partitionStart})` : js`Math.min(i + ${shift}, ${partitionEnd})`;
  }

  /** Moves a pointer past the rows whose key comes before the row's own plus an offset. A null key's frame is its peers. */
  #seek(offset: Literal, side: Side): Expression {
    const { block, row, partitionStart, partitionEnd } = this.#cursor;
    const [order] = this.#orderBy;
    const key = this.#cursor.once('key', () => this.#readKey(block, row));
    const moved = block.unlessNull('edge', key.type, key.isNull, (present) => ({
      type: key.type,
      code: rangeEdge(present, key, offset, order.descending),
    }));
    const edge = block.hold('edge', moved);
    const pointer = this.#cursor.pointer(`frame ${side}`);
    const test = block.nested(
      (inner) => inner.add`if (!${precedes(this.#readKey(inner, pointer), edge, order, side === 'end')}) break;`,
    );
    block.add`for (${pointer} = Math.max(${pointer}, ${partitionStart}); ${pointer} < ${partitionEnd}; ${pointer}++) { ${test} }`;
    return pointer;
  }
}
