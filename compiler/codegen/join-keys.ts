import type { Expression, Identifier } from 'estree';
import { types } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { joined } from '../emit/nodes.ts';
import type { Program } from '../emit/program.ts';
import { js } from '../emit/template.ts';
import type { Value } from '../emit/value.ts';
import { oncePerString } from './dictionary-memo.ts';
import { type Codec, declareInterner, encodeOrFill, needsInterner, numberCodec } from './keys.ts';
import { askId } from './look-ahead.ts';

/** A key as words, and the test that it can match nothing. */
export interface EncodedKey {
  readonly words: readonly Expression[];
  readonly isVoid: Expression | undefined;
}

export function combineKeys(keys: readonly EncodedKey[]): EncodedKey {
  return {
    words: keys.flatMap(({ words }) => words),
    isVoid: joined(
      '||',
      keys.map(({ isVoid }) => isVoid),
    ),
  };
}

/** One key of a join. The held side chooses the words, and the probing side then makes the same. */
export class JoinKeyCodec {
  readonly #nullsMatch: boolean;
  readonly #interner: Identifier | undefined;
  readonly #numbers: Codec;
  readonly #isNarrow: boolean;

  constructor(program: Program, held: Value, nullsMatch: boolean) {
    this.#nullsMatch = nullsMatch;
    this.#interner = needsInterner(held.type) ? declareInterner(program, 'key', held.type) : undefined;
    this.#numbers = numberCodec(held);
    this.#isNarrow = held.type.kind === 'long' && held.narrow === true;
  }

  /** `intern` is for the held side. With `find`, a value that it never had gets an id that no row has. */
  encode(block: Block, value: Value, method: 'intern' | 'find'): EncodedKey {
    const { isNull } = value;
    const interner = this.#interner;
    const isTooWide = this.#isNarrow && !value.narrow;
    const codec = interner ? idCodec(interner, method) : this.#numbers;
    const fitted = isTooWide ? { ...value, code: js`${value.code} | 0` } : value;
    const words = encodeOrFill(block, 'key', codec, fitted, 0);
    const misfit = isTooWide ? joined('&&', [isNull && js`!${isNull}`, js`${words[0]} !== ${value.code}`]) : undefined;
    if (!this.#nullsMatch) return { words, isVoid: joined('||', [isNull, misfit]) };
    return { words: [block.atom('flag', isNull ? js`${isNull} ? 1 : 0` : js`0`), ...words], isVoid: misfit };
  }
}

function idCodec(interner: Identifier, method: 'intern' | 'find'): Pick<Codec, 'width' | 'encode'> {
  return {
    width: 1,
    encode: (block, value) => [
      oncePerString(block, 'key id', value, (within) => ({
        type: types.int,
        code: askId(within, interner, method, value),
      })).code,
    ],
  };
}
