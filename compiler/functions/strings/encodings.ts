import { FuseframeError } from '../../../runtime/errors.ts';
import { readBinary } from '../../../runtime/functions/strings/binary-text.ts';
import { types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { remembered } from '../../ir/deep.ts';
import { argsOf, type Expr } from '../../ir/expression.ts';
import { requireFoldable } from '../constant-arguments.ts';
import type { ScalarFunction } from '../definition.ts';
import type { Described } from '../description.ts';
import { isUnchecked } from '../prepared.ts';
import { decodeCases } from './decode-cases.ts';
import { textFunction, type TextFunction } from './text-function.ts';

const CHARSETS = 'UTF-8, US-ASCII, ISO-8859-1, UTF-16, UTF-16BE, UTF-16LE or UTF-32';

const decodeBytes = textFunction({
  name: 'decode',
  params: { bytes: 'binary', charset: 'string' },
  constants: ['charset'],
  returns: 'string',
  about: `Reads binary as ${CHARSETS}; faulty bytes are an error. In SQL, \`decode(x, key, result, ..., [default])\` gives the result of the first key that is \`<=>\` to \`x\`.`,
  example: ["decode(X'00E9', 'UTF-16BE')", 'é'],
  throws: true,
  emit: (args) => js`bytesToText(${args})`,
});

const decode: Described<ScalarFunction> = {
  ...decodeBytes,
  takes: 'binary and a character set, or a value and then keys and results in turn',
  arity: [2, Infinity],
  isConditional: true,
  resolve: (args, use) => (args.length === 2 ? decodeBytes : decodeCases).resolve(args, use),
  emit: (site) => (site.call.args.length === 2 ? decodeBytes : decodeCases).emit(site),
};

/** In Spark a string may hold any bytes, but here a cast has already replaced the faulty ones. */
const hasLostBytes: (expr: Expr) => boolean = remembered(
  argsOf,
  (expr) =>
    expr.kind === 'call' &&
    expr.type.kind === 'string' &&
    expr.args.some((arg) => (expr.name === 'cast' && arg.type.kind === 'binary') || hasLostBytes(arg)),
);

function utf8Check(definition: Omit<TextFunction, 'params'>): Described<ScalarFunction> {
  const check = textFunction({ ...definition, params: { text: 'string' } });
  return {
    ...check,
    resolve(args, use) {
      if (hasLostBytes(args[0])) {
        throw new FuseframeError(
          'UNSUPPORTED',
          `${check.name} of binary that is cast to a string is not supported. Pass the binary itself.`,
        );
      }
      const signature = check.resolve(args, use);
      return signature && { ...signature, type: signature.type.kind === 'binary' ? types.string : signature.type };
    },
  };
}

export const encodings: readonly Described[] = [
  textFunction({
    name: 'encode',
    params: { text: 'string', charset: 'string' },
    constants: ['charset'],
    returns: 'binary',
    about: `A string's bytes in ${CHARSETS}. A character that the set lacks is an error.`,
    example: ["base64(encode('é', 'ISO-8859-1'))", '6Q=='],
    throws: true,
    emit: (args) => js`textToBytes(${args})`,
  }),
  decode,
  textFunction({
    name: 'base64',
    params: { bytes: 'binary' },
    returns: 'string',
    about: 'Binary in base 64, with a line break after each 76 characters.',
    example: ["base64('fuse')", 'ZnVzZQ=='],
    emit: (args) => js`bytesToBase64(${args})`,
  }),
  textFunction({
    name: 'unbase64',
    params: { text: 'string' },
    returns: 'binary',
    about: 'Reads base 64, passing over other characters. A faulty ending is an error.',
    example: ["unbase64('ZnVzZQ==')", 'fuse'],
    throws: true,
    emit: (args) => js`base64ToBytes(${args})`,
  }),
  textFunction({
    name: 'to_binary',
    params: { text: 'string', 'format?': 'string' },
    constants: ['format'],
    returns: 'binary',
    about: 'Reads a string as `hex`, which is the default, `base64` or `utf-8`. Faulty text is an error.',
    example: ["to_binary('6869')", 'hi'],
    throws([, ...formats]) {
      requireFoldable('to_binary', 'format', formats);
      for (const format of formats) isUnchecked(format, (name) => readBinary('', name));
      return true;
    },
    emit: (args) => js`readBinary(${args})`,
  }),
  textFunction({
    name: 'try_to_binary',
    params: { text: 'string', 'format?': 'string' },
    constants: ['format'],
    returns: 'binary?',
    about: 'As `to_binary`, with null for faulty text.',
    example: ["try_to_binary('hi')", null],
    throws([, ...formats]) {
      requireFoldable('try_to_binary', 'format', formats);
      return false;
    },
    emit: (args) => js`tryReadBinary(${args})`,
  }),
  utf8Check({
    name: 'is_valid_utf8',
    returns: 'boolean',
    about: 'Whether binary is valid UTF-8. A string always is.',
    example: ["is_valid_utf8(X'C3')", 'false'],
    emit: () => js`true`,
    ofBytes: (args) => js`validUtf8(${args}) !== null`,
  }),
  utf8Check({
    name: 'make_valid_utf8',
    returns: 'string',
    about: 'Reads binary as UTF-8, with U+FFFD for each faulty sequence. A string is kept.',
    example: ["ascii(make_valid_utf8(X'C3'))", '65533'],
    emit: ([text]) => text,
    ofBytes: (args) => js`decodeUtf8(${args})`,
  }),
  utf8Check({
    name: 'validate_utf8',
    returns: 'string',
    about: 'Reads binary as UTF-8; faulty bytes are an error. A string is kept.',
    example: ["validate_utf8(X'C3A9')", 'é'],
    throws: ([{ type }]) => type.kind === 'binary',
    emit: ([text]) => text,
    ofBytes: (args) => js`checkedUtf8(${args})`,
  }),
  utf8Check({
    name: 'try_validate_utf8',
    returns: 'string?',
    about: 'As `validate_utf8`, with null for faulty bytes.',
    example: ["try_validate_utf8(X'C3')", null],
    emit: ([text]) => text,
    ofBytes: (args) => js`validUtf8(${args})`,
  }),
];
