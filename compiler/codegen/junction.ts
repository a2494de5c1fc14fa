import type { Expression, Identifier } from 'estree';
import type { Block } from '../emit/block.ts';
import { identifier } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import type { Value } from '../emit/value.ts';
import type { Attribute } from '../ir/expression.ts';
import type { Consumer, Generator } from './generator.ts';
import type { Shape } from './lanes.ts';
import { pauseWhenFull } from './pause.ts';
import { RowStore } from './row-store.ts';

/**
 * Where the rows of several loops meet. They pass through a buffer, a batch at a time, so that what follows is
 * generated once and not once for each loop.
 */
export class Junction {
  readonly #generator: Generator;
  readonly #hint: string;
  readonly #store: RowStore;
  readonly #pipeline: Identifier;

  constructor(generator: Generator, hint: string, shapes: readonly Shape[]) {
    this.#generator = generator;
    this.#hint = hint;
    this.#store = new RowStore(generator.program, `${hint} rows`, shapes);
    this.#pipeline = generator.program.names.fresh(`${hint} pipeline`);
  }

  send(block: Block, values: readonly Value[]): void {
    this.#store.append(block, values);
    pauseWhenFull(block, this.#store);
    block.loop.feed(this.#pipeline);
  }

  /** The array of one shape's values, for the loop that takes the rows up. */
  valuesAt(at: number): Expression {
    return js`${this.#store.buffer}.lanes[${this.#store.lanePositions(at)[0]}]`;
  }

  /** Generates the loop that takes the rows up. Every `send` comes first. */
  receive(columns: readonly Attribute[], consume: Consumer): void {
    const store = this.#store;
    const pipeline = this.#generator.pipeline(
      `scan ${this.#hint}`,
      js`ranges(${store.buffer}.drain())`,
      (block, row) => {
        store.define(row, columns, identifier('i'));
        consume(block, row);
      },
    );
    this.#generator.program.addFedPipeline(this.#pipeline, pipeline);
  }
}
