import { types } from '../../../runtime/types.ts';
import { asBigInt } from '../../emit/decimal.ts';
import { js } from '../../emit/template.ts';
import { printExpr } from '../../ir/print-expression.ts';
import { nullPropagating, type ScalarFunction } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { memberOf } from '../family.ts';
import { simple, takesAs } from '../simple.ts';
import { bitsType, fitsInt } from '../type-rules.ts';
import { bitWidth } from '../whole-numbers.ts';
import { bitOperators } from './operators.ts';

const bitCount: ScalarFunction = {
  kind: 'scalar',
  name: 'bit_count',
  takes: 'a whole number or a boolean',
  arity: [1, 1],
  resolve([{ type }]) {
    const param = type.kind === 'boolean' ? types.int : bitsType(type);
    return param && { params: [param], type: types.int };
  },
  emit: nullPropagating(([n]) => js`bitCount(${n.code})`),
};

const bitGet: ScalarFunction = {
  kind: 'scalar',
  name: 'bit_get',
  takes: 'a whole number and a position',
  arity: [2, 2],
  resolve([value, position], use) {
    const param = takesAs(position.type, types.int, use) ? bitsType(value.type) : undefined;
    return param && { params: [param, types.int], type: types.tinyint, throws: true };
  },
  emit: nullPropagating(([n, { code: position }], { block, call }) => {
    const width = bitWidth(n.type);
    const message = `The position in ${printExpr(call)} must be from 0 to ${width - 1}, but is `;
    block.add`if (${position} < 0 || ${position} >= ${width}) throw new FuseframeError('INVALID_VALUE', ${message} + ${position} + '.');`;
    return fitsInt(n.type)
      ? js`(${n.code} >> ${position}) & 1`
      : js`Number((${asBigInt(n)} >> BigInt(${position})) & 1n)`;
  }),
};

function shift(name: string, symbol: string, about: string, example: readonly [string, string]): Described {
  return described(
    { ...memberOf(bitOperators, symbol), name },
    { params: { n: 'number', distance: 'int' }, returns: 'NumberOf<$n>', about, example },
  );
}

/** The bits in one of Spark's bitmaps. */
const BITMAP_SIZE = 32_768;

export const bitwise: readonly Described[] = [
  shift('shiftleft', '<<', '`n << distance`.', ['shiftleft(3, 4)', '48']),
  shift('shiftright', '>>', '`n >> distance`.', ['shiftright(-48, 4)', '-3']),
  shift('shiftrightunsigned', '>>>', '`n >>> distance`.', ['shiftrightunsigned(-1, 28)', '15']),
  described(bitCount, {
    params: { n: 'number' },
    returns: 'int',
    about: 'How many bits are set. A negative number is counted in 64 bits, whatever its type.',
    example: ['bit_count(22)', '3'],
  }),
  described(bitGet, {
    aliases: ['getbit'],
    params: { n: 'number', position: 'int' },
    returns: 'tinyint',
    about: 'The bit at a position, where 0 is the lowest. A position that the type does not have is an error.',
    example: ['bit_get(22, 4)', '1'],
  }),
  simple({
    name: 'bitmap_bucket_number',
    params: { n: 'long' },
    returns: 'long',
    about: 'Which bitmap of 32,768 bits holds a number.',
    example: ['bitmap_bucket_number(40000)', '2'],
    emit: ([{ code }]) => js`Math.ceil(${code} / ${BITMAP_SIZE}) + 0`,
  }),
  simple({
    name: 'bitmap_bit_position',
    params: { n: 'long' },
    returns: 'long',
    about: 'Which bit of its bitmap stands for a number.',
    example: ['bitmap_bit_position(40000)', '7231'],
    emit: ([{ code }]) => js`(${code} > 0 ? ${code} - 1 : 0 - ${code}) % ${BITMAP_SIZE}`,
  }),
  simple({
    name: 'bitmap_count',
    params: { bitmap: 'binary' },
    returns: 'long',
    about: 'How many bits of some binary are set.',
    example: ["bitmap_count(X'0F01')", '5'],
    emit: ([bitmap]) => js`bitCountOfBinary(${bitmap.code})`,
  }),
];
