import type { Expression, Identifier } from 'estree';
import { containsKind, type DataType, isHeldAsBigInt, types } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { asBigInt } from '../../emit/decimal.ts';
import { elementValue } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { ScalarFunction } from '../definition.ts';
import { isHeldAsInt } from '../whole-numbers.ts';

// Spark's hashes of values of any type. Each value is hashed with the hash so far as its seed.

type Step = (code: Expression, seed: Expression) => Expression;

/** A hash function, by the forms in which values reach it. */
interface Algorithm {
  readonly type: DataType;
  readonly seed: Expression;
  readonly int: Step;
  readonly long: Step;
  readonly int64: Step;
  readonly double: Step;
  readonly bytes: Step;
}

export const MURMUR: Algorithm = {
  type: types.int,
  seed: js`42`,
  int: (code, seed) => js`murmurInt(${code}, ${seed})`,
  long: (code, seed) => js`murmurLong(${code}, ${seed})`,
  int64: (code, seed) => js`murmurInt64(${code}, ${seed})`,
  double: (code, seed) => js`murmurDouble(${code}, ${seed})`,
  bytes: (code, seed) => js`murmurBytes(${code}, ${seed})`,
};

export const XX_HASH: Algorithm = {
  type: types.int64,
  seed: js`42n`,
  int: (code, seed) => js`xxHashInt(${code}, ${seed})`,
  long: (code, seed) => js`xxHashInt64(BigInt(${code}), ${seed})`,
  int64: (code, seed) => js`xxHashInt64(${code}, ${seed})`,
  double: (code, seed) => js`xxHashInt64(doubleAsBits(${code}), ${seed})`,
  bytes: (code, seed) => js`xxHashBytes(${code}, ${seed})`,
};

/** The most digits of a decimal that Spark holds in 64 bits. */
const COMPACT_PRECISION = 18;

function hashAtom(algorithm: Algorithm, value: Value, seed: Expression): Expression {
  const { type, code } = value;
  if (isHeldAsInt(type)) return algorithm.int(code, seed);
  if (type.kind === 'decimal' && type.precision > COMPACT_PRECISION)
    return algorithm.bytes(js`shortestBinary(${asBigInt(value)})`, seed);
  switch (type.kind) {
    case 'boolean':
      return algorithm.int(js`${code} ? 1 : 0`, seed);
    case 'float':
      return algorithm.int(js`floatAsBits(${code})`, seed);
    case 'double':
      return algorithm.double(code, seed);
    case 'string':
      return algorithm.bytes(js`encodeUtf8(${code})`, seed);
    case 'binary':
      return algorithm.bytes(code, seed);
    case 'timestamp':
    case 'dayTimeInterval':
      return algorithm.int64(js`timestampToMicros(${code})`, seed);
    default:
      return isHeldAsBigInt(type) ? algorithm.int64(code, seed) : algorithm.long(code, seed);
  }
}

function mixIn(outer: Block, algorithm: Algorithm, hash: Identifier, value: Value): void {
  const { type, code } = value;
  if (type.kind === 'null') return;
  outer.unless(value.isNull, (block) => {
    if (type.kind === 'struct') {
      type.fields.forEach((field, at) =>
        mixIn(block, algorithm, hash, elementValue(block, js`${code}[${at}]`, field.type, field.nullable)),
      );
    } else if (type.kind === 'array') {
      const item = block.program.names.fresh('item');
      const body = block.nested((inner) =>
        mixIn(inner, algorithm, hash, elementValue(inner, item, type.element, type.containsNull)),
      );
      block.add`for (const ${item} of ${code}) { ${body} }`;
    } else {
      block.add`${hash} = ${hashAtom(algorithm, value, hash)};`;
    }
  });
}

export function hashOfValues(name: string, algorithm: Algorithm): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'values of known types, with no map among them',
    arity: [1, Infinity],
    resolve: (args) =>
      args.some(({ type }) => containsKind(type, 'map') || containsKind(type, 'unknown'))
        ? undefined
        : { params: args.map(({ type }) => type), type: algorithm.type, nullable: false },
    emit({ argument, block, call, hint }) {
      const hash = block.let(hint, algorithm.seed);
      call.args.forEach((_, at) => mixIn(block, algorithm, hash, argument(at)));
      return { type: call.type, code: hash };
    },
  };
}
