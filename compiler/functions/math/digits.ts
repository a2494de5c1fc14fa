import { type DataType, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { orNull } from '../../emit/value.ts';
import { nullPropagating, type ScalarFunction, type Use } from '../definition.ts';
import { type Described, described } from '../description.ts';
import { simple, takesAs } from '../simple.ts';
import { fitsInt, isNumeric } from '../type-rules.ts';

/** The type in which a value is taken as 64 bits. Those that a long surely holds need no bigint. */
function wholeType(type: DataType, use: Use): DataType | undefined {
  if (fitsInt(type) || type.kind === 'long' || type.kind === 'null') return types.long;
  return takesAs(type, types.int64, use) ? types.int64 : undefined;
}

const bin: ScalarFunction = {
  kind: 'scalar',
  name: 'bin',
  takes: 'a whole number',
  arity: [1, 1],
  resolve([{ type }], use) {
    const param = wholeType(type, use);
    return param && { params: [param], type: types.string };
  },
  emit: nullPropagating(([n]) => js`unsignedText(${n.code}, 2)`),
};

const hex: ScalarFunction = {
  kind: 'scalar',
  name: 'hex',
  takes: 'a whole number, a string or binary',
  arity: [1, 1],
  resolve([{ type }], use) {
    if (type.kind === 'binary') return { params: [type], type: types.string };
    const asText = type.kind !== 'unknown' && takesAs(type, types.string, use) ? types.string : undefined;
    const param = isNumeric(type) ? wholeType(type, use) : asText;
    return param && { params: [param], type: types.string };
  },
  emit: nullPropagating(([{ code, type }]) => {
    if (isNumeric(type)) return js`unsignedText(${code}, 16)`;
    return js`binaryHex(${type.kind === 'string' ? js`encodeUtf8(${code})` : code})`;
  }),
};

export const digits: readonly Described[] = [
  described(bin, {
    params: { n: 'int64' },
    returns: 'string',
    about: "A whole number in base 2. A negative one has 64 digits, in two's complement.",
    example: ['bin(22)', '10110'],
  }),
  described(hex, {
    params: { value: 'any' },
    returns: 'string',
    about: 'A whole number in base 16, or the bytes of a string or of binary as two such digits each.',
    example: ['hex(48879)', 'BEEF'],
  }),
  simple({
    name: 'unhex',
    params: { digits: 'string' },
    returns: 'binary?',
    about: 'The bytes that hexadecimal digits spell, or null if there is any other character.',
    example: ["unhex('6869')", 'hi'],
    emit: ([text], { block, hint }) => orNull(block.const(hint, js`hexToBinary(${text.code})`), types.binary),
  }),
  simple({
    name: 'conv',
    params: { digits: 'string', fromBase: 'int', toBase: 'int' },
    returns: 'string?',
    about:
      'Respells a number of up to 64 bits in another base from 2 to 36, reading up to the first character that is no digit. The result is signed only if `toBase` is negative.',
    example: ["conv('zz', 36, 10)", '1295'],
    emit: (args, { block, hint }) =>
      orNull(block.const(hint, js`convertBase(${args.map(({ code }) => code)})`), types.string),
  }),
];
