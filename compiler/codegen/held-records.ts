import type { Expression, Identifier } from 'estree';
import type { Block } from '../emit/block.ts';
import type { Loop } from '../emit/loop.ts';
import { joined } from '../emit/nodes.ts';
import type { Program } from '../emit/program.ts';
import { js } from '../emit/template.ts';
import type { Value } from '../emit/value.ts';
import { lanesOf, readLanes } from './lanes.ts';
import type { RowStore } from './row-store.ts';

/** With fewer lanes than this, copying them costs more than it saves. */
const LEAST_LANES = 3;

/** A copy of a store's numbers, row by row. Where a row is read at random it then costs one cache miss, not one a column. */
export class HeldRecords {
  readonly #store: RowStore;
  readonly #state: Identifier;
  readonly #doubles: readonly number[];
  readonly #others: readonly number[];
  readonly #width: number;

  /** For the shapes from `from` on, of a store that the steps so far have filled. */
  static of(program: Program, store: RowStore, from: number): HeldRecords | undefined {
    const [doubles, others]: number[][] = [[], []];
    store.shapes.forEach((shape, at) => {
      const [values, ...nulls] = store.lanePositions(at);
      const { name } = lanesOf(shape)[0].type;
      if (at < from || !/^(Float64|Int32|Uint8)Array$/.test(name)) return;
      (name === 'Float64Array' ? doubles : others).push(values);
      others.push(...nulls);
    });
    return doubles.length + others.length < LEAST_LANES ? undefined : new HeldRecords(program, store, doubles, others);
  }

  private constructor(program: Program, store: RowStore, doubles: readonly number[], others: readonly number[]) {
    this.#store = store;
    this.#doubles = doubles;
    this.#others = others;
    this.#width = doubles.length + Math.ceil(others.length / 2);
    this.#state = program.state('held records', js`{ records: null }`);
    const records = js`recordsOf(allocate, ${store.buffer}, ${this.#width}, [${doubles}], [${others}])`;
    program.addStep(js`() => ${this.#state}.records = ${records}`);
  }

  /** The records as words, and how many a row has. */
  words(loop: Loop): Expression[] {
    return [this.#arraysIn(loop)[1], js`${this.#width * 2}`];
  }

  #arraysIn(loop: Loop): Identifier[] {
    return loop.once(this, () => [
      loop.local('records', js`${this.#state}.records`),
      loop.local('words', js`wordsOf(${this.#state}.records)`),
    ]);
  }

  /** As the store's own `read`. */
  read(block: Block, at: number, index: Expression, absent?: Expression): Value {
    const [shape, [values, nulls]] = [this.#store.shapes[at], this.#store.lanePositions(at)];
    if (!this.#doubles.includes(values) && !this.#others.includes(values))
      return this.#store.read(block, at, index, absent);
    const [records, words] = this.#arraysIn(block.loop);
    const word = (lane: number): Expression =>
      js`${index} * ${this.#width * 2} + ${this.#doubles.length * 2 + this.#others.indexOf(lane)}`;
    const [lane, place] = this.#doubles.includes(values)
      ? [records, js`${index} * ${this.#width} + ${this.#doubles.indexOf(values)}`]
      : [words, word(values)];
    const value = readLanes(block, { ...shape, hasNulls: false }, [lane], place, absent);
    const isNull = joined('||', [absent, shape.hasNulls ? js`${words}[${word(nulls)}] === 1` : undefined]);
    return { ...value, isNull: isNull && block.atom(`${shape.name} is null`, isNull) };
  }
}
