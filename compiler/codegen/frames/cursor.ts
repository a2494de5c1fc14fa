import type { Expression, Identifier } from 'estree';
import type { Block } from '../../emit/block.ts';
import { constant, identifier } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import type { WindowPosition } from '../../functions/windows/site.ts';

const i = identifier('i');

/**
 * Follows the row at hand through its partition and its peers. Each part is generated once something asks for it. A thread
 * may pass over whole partitions, which others take.
 */
export class Cursor implements WindowPosition {
  readonly row = i;
  readonly partitionStart: Identifier;
  readonly partitionEnd: Identifier;
  /** The number of rows in the largest partition, for a step that runs before the loop. */
  readonly largest: Expression;
  readonly block: Block;
  readonly #partitions: Identifier;

  constructor(block: Block, partitions: Identifier) {
    this.block = block;
    this.#partitions = partitions;
    this.largest = js`${partitions}.largest`;
    const starts = block.loop.local('starts', js`${partitions}.starts`);
    const partition = this.pointer('partition');
    this.partitionStart = this.pointer('partition start');
    this.partitionEnd = this.pointer('partition end');
    block.add`if (i >= ${this.partitionEnd}) {
      ${this.partitionStart} = i;
      do ${this.partitionEnd} = ${starts}[++${partition}]; while (${this.partitionEnd} <= i);
    }`;
  }

  /** A row number or a count that is kept from row to row. */
  pointer(hint: string, first = 0): Identifier {
    return this.block.loop.carried(hint, constant(first), 'int');
  }

  /** Something that is made once, after the rows have been arranged, and that the loop then reads. */
  prepared(hint: string, make: Expression): Identifier {
    const { program, loop } = this.block;
    const holder = program.state(`${hint} holder`, js`{ made: null }`);
    program.addStep(js`() => ${holder}.made = ${make}`);
    return loop.local(hint, js`${holder}.made`);
  }

  /** Generates something once for the row, or once for the loop. */
  once<Made>(key: string, make: () => Made): Made {
    return this.block.loop.once(`window ${key}`, make);
  }

  readonly peersStart = (): Identifier =>
    this.#tracked('peers start', (start) => this.block.add`if (${this.#isFirstPeer()}) ${start} = i;`);

  readonly peersEnd = (): Identifier =>
    this.#tracked(
      'peers end',
      (end) => this.block.add`if (i >= ${end}) for (${end} = i + 1; ${this.#marks()}[${end}] === 0; ) ${end}++;`,
    );

  readonly peerGroups = (): Identifier =>
    this.#tracked(
      'peer groups',
      (count) =>
        this.block.add`if (i === ${this.partitionStart}) ${count} = 1; else if (${this.#isFirstPeer()}) ${count}++;`,
    );

  /** The first of the peers that come this many sets of peers after the row's own, within the partition or at its end. */
  peersAt(offset: number): Expression {
    const starts = this.once('peer starts', () => this.prepared('peer starts', js`${this.#partitions}.peerStarts()`));
    const next = this.#tracked('next peers', (count) => this.block.add`while (${starts}[${count}] <= i) ${count}++;`);
    return offset < 0
      ? js`Math.max(${starts}[Math.max(${next} - ${1 - offset}, 0)], ${this.partitionStart})`
      : js`Math.min(${starts}[Math.min(${next} + ${offset - 1}, ${starts}.length - 1)], ${this.partitionEnd})`;
  }

  #tracked(hint: string, update: (pointer: Identifier) => void): Identifier {
    return this.once(hint, () => {
      const pointer = this.pointer(hint);
      update(pointer);
      return pointer;
    });
  }

  #marks(): Identifier {
    return this.once('marks', () => this.block.loop.local('marks', js`${this.#partitions}.marks`));
  }

  #isFirstPeer(): Expression {
    return js`${this.#marks()}[i] !== 0`;
  }
}
