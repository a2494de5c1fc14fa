import type { Expression, Identifier } from 'estree';
import { type DataType, isHeldAsBigInt, isHeldAsObject, isHeldAsString } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { constant } from '../emit/nodes.ts';
import type { Program } from '../emit/program.ts';
import { js } from '../emit/template.ts';
import type { Value } from '../emit/value.ts';

const TWO_32 = 2 ** 32;

/** Turns the values of one key into 32-bit words, equal exactly when the values are, and back. Nulls are left to the caller. */
export interface Codec {
  readonly width: number;
  /** `value` is free to repeat, and not null. */
  encode(block: Block, value: Value): Expression[];
  decode(block: Block, words: readonly Expression[]): Omit<Value, 'type'>;
}

function oneWord(encode: (code: Expression) => Expression, decode: (word: Expression) => Omit<Value, 'type'>): Codec {
  return { width: 1, encode: (_, { code }) => [encode(code)], decode: (_, [word]) => decode(word) };
}

const small = oneWord(
  (code) => code,
  (code) => ({ code, narrow: true }),
);
const bit = oneWord(
  (code) => js`${code} ? 1 : 0`,
  (word) => ({ code: js`${word} === 1` }),
);

/** The low word is signed, so that small numbers of either sign share a high word and stay dense. */
const wide: Codec = {
  width: 2,
  encode(block, { code, narrow }) {
    if (narrow) return [constant(0), code];
    const low = block.const('low', js`${code} | 0`);
    return [js`${low} === ${code} ? 0 : (${code} - ${low}) / ${TWO_32} | 0`, low];
  },
  decode: (_, [high, low]) => ({ code: js`${high} * ${TWO_32} + ${low}` }),
};

function throughScratch(view: Expression, canonical: (code: Expression) => Expression): Codec {
  return {
    width: 2,
    encode(block, { code }) {
      block.add`${view}[0] = ${canonical(code)};`;
      return [block.const('high', js`scratchWords[1]`), block.const('low', js`scratchWords[0]`)];
    },
    decode(block, [high, low]) {
      block.add`scratchWords[1] = ${high}; scratchWords[0] = ${low};`;
      return { code: block.const('key', js`${view}[0]`) };
    },
  };
}

// Every NaN is one key, and so are 0 and -0.
const double = throughScratch(js`scratchDouble`, (code) => js`${code} === ${code} ? ${code} + 0 : NaN`);
const int64 = throughScratch(js`scratchInt64`, (code) => code);

/** Whether values of this type become words by being numbered. */
export function needsInterner(type: DataType): boolean {
  return isHeldAsString(type) || isHeldAsObject(type) || (type.kind === 'decimal' && isHeldAsBigInt(type));
}

export function declareInterner(program: Program, hint: string, type: DataType): Identifier {
  return program.state(`${hint} ids`, isHeldAsObject(type) ? js`new Interner(identityOf)` : js`new Interner()`);
}

/** The codec for values like this one, which needs no interner. */
export function numberCodec({ type, narrow }: Value): Codec {
  switch (type.kind) {
    case 'boolean':
      return bit;
    case 'long':
      return narrow ? small : wide;
    case 'decimal':
    case 'timestamp':
    case 'dayTimeInterval':
      return wide;
    case 'int64':
      return int64;
    case 'float':
    case 'double':
      return double;
    default:
      return small;
  }
}

/** The words of a value that may be null, which are all `filler` when it is. */
export function encodeOrFill(
  block: Block,
  hint: string,
  codec: Pick<Codec, 'width' | 'encode'>,
  value: Value,
  filler: number,
): Expression[] {
  const { isNull } = value;
  if (!isNull) return codec.encode(block, value).map((word) => block.atom(hint, word));
  const words = Array.from({ length: codec.width }, () => block.let(hint, constant(filler)));
  block.unless(isNull, (present) => {
    codec.encode(present, { ...value, isNull: undefined }).forEach((word, at) => present.add`${words[at]} = ${word};`);
  });
  return words;
}
