import type { Expression, Identifier } from 'estree';
import { isHeldAsBigInt, types } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { sortOrder } from '../../emit/compare.ts';
import { movePoint } from '../../emit/decimal.ts';
import { constant, identifier } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { WindowPosition } from '../../functions/definition.ts';
import type { Frame, SortKey } from '../../ir/expression.ts';

const i = identifier('i');

/** Loads the first sort key of a row. */
type ReadKey = (block: Block, index: Expression) => Value;

/** Follows the row at hand through its partition. No bound of a frame ever moves back. */
export class Cursor {
  readonly partitionStart: Identifier;
  readonly #partitionEnd: Identifier;
  readonly #block: Block;
  readonly #partitions: Identifier;
  readonly #orderBy: readonly SortKey[];
  readonly #readKey: ReadKey;
  #peers: { readonly start: Identifier; readonly end: Identifier } | undefined;

  constructor(block: Block, partitions: Identifier, orderBy: readonly SortKey[], readKey: ReadKey) {
    this.#block = block;
    this.#partitions = partitions;
    this.#orderBy = orderBy;
    this.#readKey = readKey;
    const starts = block.loop.local('starts', js`${partitions}.starts`);
    const partition = this.pointer('partition');
    this.partitionStart = this.pointer('partition start');
    this.#partitionEnd = this.pointer('partition end');
    block.add`if (i === ${this.#partitionEnd}) { ${this.partitionStart} = i; ${this.#partitionEnd} = ${starts}[++${partition}]; }`;
  }

  /** A row number that is kept from row to row, and starts at zero. */
  pointer(hint: string): Identifier {
    return this.#block.loop.carried(hint, constant(0), 'int');
  }

  /** The frame's first row, or the row after its last. */
  bound(frame: Frame, side: 'start' | 'end'): Expression {
    const offset = frame[side];
    if (!Number.isFinite(offset)) return offset < 0 ? this.partitionStart : this.#partitionEnd;
    if (frame.unit === 'range') return offset === 0 ? this.#peerGroup()[side] : this.#seek(offset, side);
    const shift = side === 'end' ? offset + 1 : offset;
    const row =
      shift < 0
        ? js`Math.max(i - ${-shift}, ${this.partitionStart})`
        : js`Math.min(i + ${shift}, ${this.#partitionEnd})`;
    return this.#block.const(`frame ${side}`, row);
  }

  /** Where the row stands, for ranking functions. Ties are followed only once one asks for them. */
  get position(): WindowPosition {
    const { partitionStart } = this;
    const peersStart = (): Identifier => this.#peerGroup().start;
    const peerGroups = (): Identifier => {
      const count = this.pointer('peer groups');
      this.#block.add`if (i === ${peersStart()}) ${count} = i === ${partitionStart} ? 1 : ${count} + 1;`;
      return count;
    };
    return { row: i, partitionStart, peersStart, peerGroups };
  }

  #peerGroup(): { readonly start: Identifier; readonly end: Identifier } {
    if (this.#peers) return this.#peers;
    const ties = this.#block.loop.local('ties', js`${this.#partitions}.ties`);
    const [start, end] = [this.pointer('peers start'), this.pointer('peers end')];
    this.#block
      .add`if (i === ${end}) { ${start} = i; do ${end}++; while (${end} < ${this.#partitionEnd} && ${ties}[${end}] === 1); }`;
    return (this.#peers = { start, end });
  }

  /** Moves a pointer past the rows whose key comes before the row's own plus an offset. A null key's frame is its peers. */
  #seek(offset: number, side: 'start' | 'end'): Identifier {
    const block = this.#block;
    const [order] = this.#orderBy;
    const key = this.#readKey(block, i);
    const amount = order.descending ? -offset : offset;
    const { kind } = key.type;
    const step = { type: types.double, code: constant(kind === 'float' ? Math.fround(amount) : amount) };
    const sum = js`${key.code} + ${movePoint(step, key.type.kind === 'decimal' ? key.type.scale : 0, isHeldAsBigInt(key.type))}`;
    const edge = { ...key, code: block.const('edge', kind === 'float' ? js`Math.fround(${sum})` : sum) };
    const pointer = this.pointer(`frame ${side}`);
    const test = block.nested((inner) => {
      const position = sortOrder(this.#readKey(inner, pointer), edge, order);
      inner.add`if (${side === 'start' ? js`${position} >= 0` : js`${position} > 0`}) break;`;
    });
    block.add`for (${pointer} = Math.max(${pointer}, ${this.partitionStart}); ${pointer} < ${this.#partitionEnd}; ${pointer}++) { ${test} }`;
    return pointer;
  }
}
