import { FuseframeError } from '../../../runtime/errors.ts';
import { writeBinary } from '../../../runtime/functions/strings/binary-text.ts';
import {
  pictureOf,
  pictureReader,
  pictureType,
  pictureWriter,
  tryPictureReader,
} from '../../../runtime/functions/strings/number-picture.ts';
import { decimalType, type DecimalType, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { orNull } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import { constantText, requireFoldable } from '../constant-arguments.ts';
import { doubtOfSecond } from '../datetime/doubts.ts';
import { dateFormat } from '../datetime/formats.ts';
import { impliedDecimal } from '../decimal-types.ts';
import { nullPropagating, type ScalarFunction } from '../definition.ts';
import { described, type Described, type Description } from '../description.ts';
import { type Overload, overloaded } from '../overloads.ts';
import { isUnchecked, type Preparation, prepared } from '../prepared.ts';
import { isTemporal } from '../type-rules.ts';
import { isReadAsText } from './text-function.ts';

/** The format decides the type, so it must be known before constants are folded. */
function resultType(name: string, format: Expr): DecimalType {
  requireFoldable(name, 'format', [format]);
  if (format.kind === 'literal' && format.value === null) return decimalType(10, 0);
  const known = constantText(format);
  if (known !== undefined) return pictureType(known);
  throw new FuseframeError('UNSUPPORTED', `A format of ${name} that is not a string literal is not supported.`);
}

function toNumber(
  name: string,
  how: Preparation,
  throws: boolean,
  description: Pick<Description, 'about' | 'example'>,
): Described {
  return described<ScalarFunction>(
    {
      kind: 'scalar',
      name,
      takes: 'a string and a constant format',
      arity: [2, 2],
      resolve(args, use) {
        if (!args.every(({ type }) => isReadAsText(type, use))) return undefined;
        const type = resultType(name, args[1]);
        // As in Spark, a whole number for a format with no room for one is an error in either function.
        const mayThrow = throws || type.scale === type.precision;
        return { params: [types.string, types.string], type, throws: mayThrow, nullable: throws ? undefined : true };
      },
      emit: nullPropagating(([text, format], site) => {
        const value = site.block.const(site.hint, js`${prepared(site, 1, format.code, how)}(${text.code})`);
        return throws ? value : orNull(value, site.call.type);
      }),
    },
    {
      ...description,
      params: { text: 'string', format: 'string' },
      constants: ['format'],
      returns: throws ? 'decimal' : 'decimal?',
    },
  );
}

const numberToText: Overload = {
  resolve([{ type: given }, format], use) {
    const type = given.kind === 'string' && !use.isSql ? undefined : impliedDecimal(given);
    if (!type || !isReadAsText(format.type, use)) return undefined;
    requireFoldable('to_char', 'number format', [format]);
    return { params: [type, types.string], type: types.string, throws: isUnchecked(format, pictureOf) };
  },
  emit: nullPropagating(([{ code, type }, format], site) => {
    const write = prepared(site, 1, format.code, { run: pictureWriter, code: js`pictureWriter` });
    return site.block.const(site.hint, js`${write}(${code}, ${type.kind === 'decimal' ? type.scale : 0})`);
  }),
};

const binaryToText: Overload = {
  resolve([bytes, format], { isSql }) {
    if (bytes.type.kind !== 'binary' || format.type.kind !== 'string') return undefined;
    requireFoldable('to_char', 'binary format', [format]);
    if (format.nullable && isSql)
      throw new FuseframeError('INVALID_QUERY', 'The binary format of to_char cannot be null.');
    isUnchecked(format, (name) => writeBinary('', name));
    return { params: [types.binary, types.string], type: types.string, throws: true };
  },
  emit: nullPropagating(([bytes, format], { block, hint }) =>
    block.const(hint, js`writeBinary(${bytes.code}, ${format.code})`),
  ),
};

const timeToText: Overload = {
  resolve: (args, use) => (isTemporal(args[0].type) ? dateFormat.resolve(args, use) : undefined),
  emit: (site) => dateFormat.emit(site),
};

const toChar = described<ScalarFunction>(
  {
    ...overloaded('to_char', 'a number, a time or binary, and a format', 2, [timeToText, binaryToText, numberToText]),
    doubt: (args) => (isTemporal(args[0].type) ? doubtOfSecond(args) : undefined),
    spell([value, format], [{ type }], name) {
      if (type.kind !== 'binary') return `${isTemporal(type) ? 'date_format' : 'to_char'}(${value}, ${format})`;
      const isNamed = /^(hex|base64)$/i.test(format);
      const called = name === 'to_varchar' ? name : isNamed ? format.toLowerCase() : 'decode';
      return `${called}(${isNamed ? value : `${value}, ${format}`})`;
    },
  },
  {
    aliases: ['to_varchar'],
    params: { value: 'number | bigint | string | Date | Uint8Array', format: 'string' },
    constants: ['format'],
    returns: 'string?',
    about:
      'Writes a number in a format of `to_number`, with `#` where it does not fit; a time as `date_format` does; or binary as `hex`, `base64` or `utf-8`.',
    example: ["to_char(-1234.5, 'S$9,999.00')", '-$1,234.50'],
  },
);

export const pictures: readonly Described[] = [
  toNumber('to_number', { run: pictureReader, code: js`pictureReader` }, true, {
    about:
      'Reads a decimal by a constant format, of `0` (a digit), `9` (perhaps a digit), `,` or `G`, `.` or `D`, `$`, and the signs `S`, `MI` and `PR`. Other text is an error.',
    example: ["to_number('$1,234.5-', '$9,999.99MI')", '-1234.50'],
  }),
  toNumber('try_to_number', { run: tryPictureReader, code: js`tryPictureReader` }, false, {
    about: 'As `to_number`, with null for text that is not of the format.',
    example: ["try_to_number('12', '000')", null],
  }),
  toChar,
];
