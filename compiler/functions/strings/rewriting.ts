import { checkMark } from '../../../runtime/functions/strings/rewriting.ts';
import { types } from '../../../runtime/types.ts';
import { asElement } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { requireFoldable } from '../constant-arguments.ts';
import type { ScalarFunction } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { isUnchecked } from '../prepared.ts';
import { withDefaults } from '../spelling.ts';
import { isText } from '../type-rules.ts';
import { textFunction } from './text-function.ts';

const MARKS = ['X', 'x', 'n', null];

const mask = described<ScalarFunction>(
  {
    kind: 'scalar',
    name: 'mask',
    takes: 'a string, and up to four constant characters',
    arity: [1, 5],
    spell: withDefaults('', ...MARKS.map((mark) => mark ?? 'NULL')),
    resolve(args) {
      const [text, ...marks] = args;
      if (!args.every(isText)) return undefined;
      requireFoldable('mask', 'characters', marks);
      const throws = marks.filter((mark) => isUnchecked(mark, checkMark)).length > 0;
      return { params: args.map(() => types.string), type: types.string, nullable: text.nullable, throws };
    },
    emit({ block, call, hint, argument }) {
      const [text, ...given] = call.args.map((_, at) => argument(at));
      const marks = [...given.map(asElement), ...MARKS.slice(given.length)];
      return block.unlessNull(hint, call.type, text.isNull, (inner) => ({
        type: call.type,
        code: inner.const(hint, js`textMask(${text.code}, ${marks})`),
      }));
    },
  },
  {
    params: { text: 'string', 'upper?': 'string', 'lower?': 'string', 'digit?': 'string', 'other?': 'string' },
    constants: ['upper', 'lower', 'digit', 'other'],
    returns: 'string | NullOf<ValuesIn<A0, false>>!',
    about:
      'Replaces capitals, small letters, digits and other characters, by default with `X`, `x`, `n` and null. Null keeps them.',
    example: ["mask('Flat 4b')", 'Xxxx nx'],
  },
);

export const rewriting: readonly Described[] = [
  textFunction({
    name: 'replace',
    params: { text: 'string', sought: 'string', 'replacement?': 'string' },
    constants: ['sought', 'replacement'],
    defaults: [''],
    returns: 'string',
    about: 'Replaces each occurrence of `sought`, by default with nothing.',
    example: ["replace('1-2-3', '-', '+')", '1+2+3'],
    emit: (args) => js`textReplace(${args})`,
  }),
  textFunction({
    name: 'translate',
    params: { text: 'string', from: 'string', to: 'string' },
    constants: ['from', 'to'],
    returns: 'string',
    about: 'Replaces each character of `from` with the one at its place in `to`, or removes it if `to` is too short.',
    example: ["translate('1.234,5', ',.', '.')", '1234.5'],
    emit: (args, { block }) => js`${block.program.state('translate', js`textTranslator()`)}(${args})`,
  }),
  textFunction({
    name: 'initcap',
    params: { text: 'string' },
    returns: 'string',
    about: 'Starts each word with a capital, and lowers the rest. Only spaces part words.',
    example: ["initcap('new YORK')", 'New York'],
    emit: (args) => js`textInitcap(${args})`,
  }),
  textFunction({
    name: 'soundex',
    params: { text: 'string' },
    returns: 'string',
    about: 'The Soundex code of a name. A string that does not start with a letter of ASCII is kept.',
    example: ["soundex('Robert')", 'R163'],
    emit: (args) => js`textSoundex(${args})`,
  }),
  textFunction({
    name: 'quote',
    params: { text: 'string' },
    returns: 'string',
    about: 'The string in single quotes, with a backslash before each of its own.',
    example: ["quote('tea')", "'tea'"],
    emit: ([text]) => js`"'" + textReplace(${text}, "'", ${"\\'"}) + "'"`,
  }),
  textFunction({
    name: 'ascii',
    params: { text: 'string' },
    returns: 'int',
    about: 'The first code point, or 0 for an empty string.',
    example: ["ascii('Az')", '65'],
    emit: ([text]) => js`${text}.codePointAt(0) ?? 0`,
  }),
  textFunction({
    name: 'chr',
    aliases: ['char'],
    params: { code: 'int64' },
    returns: 'string',
    about: 'The character whose code is the remainder of `code` by 256; empty for a negative number.',
    example: ['chr(65)', 'A'],
    emit: ([code]) => js`${code} < 0n ? '' : String.fromCharCode(Number(${code} & 255n))`,
  }),
  mask,
];
