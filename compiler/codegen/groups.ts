import type { Expression, Identifier } from 'estree';
import type { Block } from '../emit/block.ts';
import type { Loop, Mirror, Storage } from '../emit/loop.ts';
import type { Program } from '../emit/program.ts';
import { js, statements } from '../emit/template.ts';
import { type Value, zeroOf } from '../emit/value.ts';
import type { Headroom, Slot } from '../functions/definition.ts';
import { idOfString } from './dictionary-memo.ts';
import { type Codec, declareInterner, encodeOrFill, needsInterner, numberCodec } from './keys.ts';
import { askId, type KeysAhead, lookAhead } from './look-ahead.ts';
import { keyWord, locate, probeFunction } from './lookup.ts';
import { StateLayout } from './state-layout.ts';

/** Ids and codes start at zero, which leaves this for null. */
const NULL_ID = -1;

function idCodec(program: Program, hint: string, { type, dictionary }: Value): Codec & { values: Identifier } {
  const interner = dictionary ? undefined : declareInterner(program, hint, type);
  const strings = dictionary?.strings ?? program.state(`${hint} keys`, js`${interner ?? null}.values`);
  return {
    width: 1,
    values: strings,
    encode: (block, value) => [
      value.dictionary?.code ?? idOfString(block, value, askId(block, js`${interner ?? null}`, 'intern', value)),
    ],
    decode(block, [word]) {
      const code = block.const(`${hint} code`, js`Math.max(${word}, 0)`);
      const key = js`${strings}[${code}]`;
      return type.kind === 'string'
        ? { code: key, dictionary: { strings, code } }
        : { code: js`${key} ?? ${zeroOf(type)}` };
    },
  };
}

/** One key of a grouping, in which null is a value like any other. */
class GroupKey {
  readonly width: number;
  /** For a key that is a code, the list of its values. */
  readonly values: Identifier | undefined;
  readonly #hint: string;
  readonly #value: Value;
  readonly #codec: Codec;
  readonly #hasNullWord: boolean;

  constructor(program: Program, hint: string, value: Value) {
    const isId = needsInterner(value.type);
    this.#hint = hint;
    this.#value = value;
    const ids = isId ? idCodec(program, hint, value) : undefined;
    this.#codec = ids ?? numberCodec(value);
    this.values = ids?.values;
    this.#hasNullWord = !isId && value.isNull !== undefined;
    this.width = this.#codec.width + Number(this.#hasNullWord);
  }

  encode(block: Block, value = this.#value): Expression[] {
    const { isNull } = value;
    const words = encodeOrFill(block, `${this.#hint} key`, this.#codec, value, this.#hasNullWord ? 0 : NULL_ID);
    return isNull && this.#hasNullWord ? [block.const(`${this.#hint} flag`, js`${isNull} ? 1 : 0`), ...words] : words;
  }

  decode(block: Block, words: readonly Expression[]): Value {
    const { type, isNull } = this.#value;
    const value = this.#codec.decode(block, words.slice(Number(this.#hasNullWord)));
    return { ...value, type, isNull: isNull && js`${words[0]} === ${this.#hasNullWord ? 1 : NULL_ID}` };
  }
}

/** The group of the row at hand. */
export interface FoundGroup {
  /** 1 once a row of the group has passed. It must be set before the next row. */
  readonly seen: Expression;
  readonly state: readonly Expression[];
}

/** A `GroupTable`, as generated code fills and reads it. */
export class Groups {
  readonly table: Identifier;
  readonly #keys: readonly GroupKey[];
  readonly #width: number;
  readonly #layout: StateLayout;
  /** The run's allocator, where groups are first sought as `risingGroup` does. */
  readonly #rising: Identifier | undefined;

  /** `keys` are the key's values in the loop that fills the table. */
  constructor(
    program: Program,
    keys: readonly { readonly name: string; readonly value: Value }[],
    slots: readonly Slot[],
    mayRise = false,
  ) {
    this.#keys = keys.map(({ name, value }) => new GroupKey(program, name, value));
    this.#width = this.#keys.reduce((width, key) => width + key.width, 0);
    const layout = (this.#layout = new StateLayout(slots));
    const rises = mayRise && this.#width === 1 && layout.firsts('object').length === 0;
    this.#rising = rises ? program.state('allocator', js`allocate`) : undefined;
    this.table = program.state(
      'groups',
      js`new GroupTable(allocate, ${this.#width}, [${layout.firsts('number')}], [${layout.firsts('object')}])`,
    );
  }

  /** Finds the row's group, and adds it if it is new. */
  find(block: Block, ahead?: KeysAhead): FoundGroup {
    return this.#find(
      block,
      this.#keys.flatMap((key) => key.encode(block)),
      ahead,
    );
  }

  /** Each word of the key that is a code, with the list of its values. */
  get codes(): [word: number, values: Identifier][] {
    const ofWords = this.#keys.flatMap(({ width, values }) => Array.from({ length: width }, () => values));
    return ofWords.flatMap((values, word) => (values ? [[word, values]] : []));
  }

  get width(): number {
    return this.#width;
  }

  /** Finds the group that a group of another finished table belongs to, and returns that one's state as `later`. */
  findLike(block: Block, other: Expression, group: Expression): FoundGroup & { later: readonly Expression[] } {
    const { words, state } = this.#readWords(block, other, group);
    return { ...this.#find(block, words), later: state };
  }

  #find(block: Block, words: readonly Expression[], ahead?: KeysAhead): FoundGroup {
    const { table } = this;
    const mirrors: Mirror[] = [];
    const mirror = (hint: string, source: Expression, storage: Storage, isConstant = true): Identifier =>
      mirrors[mirrors.push(block.loop.mirror(hint, source, storage, isConstant)) - 1].name;
    const box = words.map((_, at) => ({
      min: mirror('min', js`${table}.box.mins[${at}]`, 'int'),
      span: mirror('span', js`${table}.box.spans[${at}]`, 'int'),
    }));
    const seen = mirror('seen', js`${table}.seen`, 'object');
    const arrays = this.#layout.declare((storage, hint) =>
      storage === 'number'
        ? mirror(hint, js`${table}.numbers`, 'object')
        : mirror(hint, js`${table}.objects`, 'object', false),
    );

    const { cell, isInside } = locate(block, words, box);
    const group = block.program.names.fresh('group');
    block.loop.prologue.push(...statements`${table}.progress = progress;`);
    const fetch = ahead
      ? lookAhead(block, table, (later) => ahead(later).flatMap((value, at) => this.#keys[at].encode(later, value)))
      : [];
    const probe = statements`${fetch}; ${group} = ${probeFunction(block.program, 'group', this.#width)}(${table}, ${words});`;
    const search = this.#rising
      ? statements`if ((${group} = risingGroup(${table}, ${words}, ${this.#rising})) < 0) { ${probe} }`
      : probe;
    block.add`let ${group};
    if (${isInside}) ${group} = ${cell};
    else {
      ${search};
      if (${seen} !== ${table}.seen) { ${mirrors.flatMap(({ reload }) => reload)} }
    }`;
    // Strings and objects in the state of a batch's new groups could fill the heap before the batch ends.
    if (this.#layout.firsts('object').length > 0) block.add`if (${seen}[${group}] === 0) noteHeld(0);`;
    return { seen: js`${seen}[${group}]`, state: this.#layout.at(block, arrays, group) };
  }

  /** Looked at once for each batch, which bounds the number of rows only where the loop does not multiply them. */
  headroom(loop: Loop): Headroom | undefined {
    const test = js`${this.table}.hasHeadroom(batch.end - batch.start)`;
    return loop.multipliesRows ? undefined : () => loop.once(this, () => loop.constant('has headroom', test));
  }

  /** The keys and the state of one group of the finished table. */
  read(block: Block, group: Expression): { keys: Value[]; state: readonly Expression[] } {
    const { words, state } = this.#readWords(block, this.table, group);
    return { keys: this.#keys.map((key) => key.decode(block, words.splice(0, key.width))), state };
  }

  #readWords(block: Block, table: Expression, group: Expression): { words: Expression[]; state: Expression[] } {
    const [stored, width] = [block.loop.local('keys', js`${table}.keys`), this.#width];
    const words = Array.from({ length: width }, (_, at) => block.const('word', keyWord(stored, group, width, at)));
    const arrays = this.#layout.declare((storage, hint) =>
      block.loop.local(hint, storage === 'number' ? js`${table}.numbers` : js`${table}.objects`),
    );
    return { words, state: this.#layout.at(block, arrays, group) };
  }
}
