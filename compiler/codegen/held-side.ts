import type { Expression, Identifier } from 'estree';
import { types } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { constant } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import type { Value } from '../emit/value.ts';
import { columnsOf, effectOf, idsOf } from '../ir/expression-tools.ts';
import type { Attribute } from '../ir/expression.ts';
import type { Join } from '../ir/plan.ts';
import type { Generator } from './generator.ts';
import { combineKeys, JoinKeyCodec } from './join-keys.ts';
import { shapeOf } from './lanes.ts';
import { locate, probeFunction } from './lookup.ts';
import { RowStore } from './row-store.ts';
import type { Row } from './row.ts';

/** The held rows that may match a probing row. */
export interface Candidates {
  /** A variable that holds the first of them, or -1. */
  readonly match: Identifier;
  /** Moves the variable to the next, and says whether there is one. */
  readonly advance: Expression;
}

/** The right side of a join, held in memory and indexed by its keys. */
export class HeldSide {
  readonly store: RowStore;
  readonly #join: Join;
  readonly #columns: readonly Attribute[];
  readonly #codecs: JoinKeyCodec[] = [];
  readonly #table: Identifier | undefined;

  /** With `keepsAll`, a row whose key can match nothing is held all the same. */
  constructor(generator: Generator, join: Join, keepsAll: boolean) {
    const { program } = generator;
    const used = idsOf([...join.output, ...columnsOf(join.predicates)]);
    this.#join = join;
    this.#columns = join.right.output.filter(({ id }) => used.has(id));
    const { store, width, voidLane } = generator.produceFor(join.right, (block, row) => {
      const { words, isVoid } = combineKeys(
        join.keys.map((key) => {
          const value = row.stored(block, key.right);
          const codec = new JoinKeyCodec(program, value, key.nullsMatch);
          this.#codecs.push(codec);
          return codec.encode(block, value, 'intern');
        }),
      );
      if (isVoid && !keepsAll) block.add`if (${isVoid}) continue;`;
      const marks: Value[] = isVoid && keepsAll ? [{ type: types.boolean, code: isVoid }] : [];
      const keyValues = [...words.map((code) => ({ type: types.int, code })), ...marks];
      const values = this.#columns.map((column) => row.stored(block, column));
      const shapes = [
        ...keyValues.map((value) => shapeOf('key', value)),
        ...values.map((value, at) => shapeOf(this.#columns[at].name, value)),
      ];
      const store = new RowStore(program, 'held', shapes, true);
      store.append(block, [...keyValues, ...values]);
      return { store, width: words.length, voidLane: marks.map(() => words.length) };
    });
    this.store = store;
    if (width === 0) return;
    this.#table = program.state('index', js`new JoinTable(allocate, ${width})`);
    program.addStep(js`() => ${this.#table}.build(${store.buffer}, ${voidLane})`);
  }

  /** Has a row's right columns loaded from a held row. Where `absent` holds they are null. */
  define(row: Row, match: Expression, absent?: Expression): void {
    this.store.define(row, this.#columns, match, this.store.shapes.length - this.#columns.length, absent);
  }

  candidates(block: Block, row: Row): Candidates {
    const { loop } = block;
    const table = this.#table;
    loop.multipliesRows ||= this.#join.type !== 'semi' && this.#join.type !== 'anti';
    const count = (): Expression => loop.once(this, () => loop.constant('held count', js`${this.store.buffer}.length`));
    const match = block.let('match', table ? constant(-1) : js`${count()} > 0 ? 0 : -1`);
    if (!table) return { match, advance: js`++${match} < ${count()}` };

    // With nothing to match, no row reaches the condition as it is written.
    const mayThrow = this.#join.keys.some(({ left }) => effectOf(left) !== 'none');
    block.unless(mayThrow ? js`${count()} === 0` : undefined, (probing) => this.#probe(probing, row, table, match));
    const repeats = loop.constant('repeats', js`${table}.repeats`);
    const next = loop.constant('next', js`${table}.next`);
    return { match, advance: js`${repeats} && (${match} = ${next}[${match}]) >= 0` };
  }

  #probe(block: Block, row: Row, table: Identifier, first: Identifier): void {
    const { loop, program } = block;
    const { words, isVoid } = combineKeys(
      this.#join.keys.map(({ left }, at) => this.#codecs[at].encode(block, row.stored(block, left), 'find')),
    );
    const box = words.map((_, at) => ({
      min: loop.constant('min', js`${table}.box.mins[${at}]`),
      span: loop.constant('span', js`${table}.box.spans[${at}]`),
    }));
    const heads = loop.constant('heads', js`${table}.heads`);
    const hashed = loop.constant('hashed', js`${table}.hashed`);
    block.unless(isVoid, (present) => {
      const { cell, isInside } = locate(present, words, box);
      present.add`
        if (${isInside}) ${first} = ${heads}[${cell}];
        else if (${hashed}) ${first} = ${probeFunction(program, 'join', words.length)}(${table}, ${words});`;
    });
  }
}
