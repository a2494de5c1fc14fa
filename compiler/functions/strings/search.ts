import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { ScalarFunction } from '../definition.ts';
import type { Described } from '../description.ts';
import { textFunction, type TextFunction } from './text-function.ts';

function test(name: string, where: string, sought: string, emit: TextFunction['emit']): Described {
  return textFunction({
    name,
    params: { text: 'string', sought: 'string' },
    constants: ['sought'],
    returns: 'boolean',
    about: `Whether a string, or binary, ${where} another.`,
    example: [`${name}('harbour', '${sought}')`, 'true'],
    emit,
    ofBytes: emit,
  });
}

const locateFrom = textFunction({
  name: 'locate',
  aliases: ['position'],
  params: { sought: 'string', text: 'string', 'start?': 'int' },
  constants: ['sought'],
  defaults: [1],
  returns: 'int',
  about:
    'Where `sought` first comes in `text` from `start` on, counting from 1. It is 0 if nowhere, or if `start` is null.',
  example: ["locate('r', 'harbour', 4)", '7'],
  emit: (args) => js`textLocate(${args})`,
});

/** A function of two strings whose third argument counts as 0 where it is null. */
function withNullAsZero(definition: Described<ScalarFunction>): Described<ScalarFunction> {
  return {
    ...definition,
    resolve(args, use) {
      const signature = definition.resolve(args, use);
      return signature && { ...signature, nullable: args[0].nullable || args[1].nullable };
    },
    emit(site) {
      const argument = (at: number): Value => {
        const value = site.argument(at);
        if (at < 2 || !value.isNull) return value;
        return site.block.hold('count', { type: value.type, code: js`${value.isNull} ? 0 : ${value.code}` });
      };
      return definition.emit({ ...site, argument });
    },
  };
}

const locateOrNull = withNullAsZero(locateFrom);

/** A null start gives 0, even for a null string. */
const locate: Described<ScalarFunction> = {
  ...locateOrNull,
  emit(site) {
    const hasNoStart = site.call.args.length > 2 ? site.argument(2).isNull : undefined;
    const found = locateOrNull.emit(site);
    if (!hasNoStart || !found.isNull) return found;
    return { ...found, code: js`${hasNoStart} ? 0 : ${found.code}`, isNull: js`!${hasNoStart} && ${found.isNull}` };
  },
};

export const search: readonly Described[] = [
  test('contains', 'contains', 'rb', ([text, sought]) => js`${text}.includes(${sought})`),
  test('startswith', 'starts with', 'ha', ([text, sought]) => js`${text}.startsWith(${sought})`),
  test('endswith', 'ends with', 'ur', ([text, sought]) => js`${text}.endsWith(${sought})`),
  locate,
  textFunction({
    name: 'instr',
    params: { text: 'string', sought: 'string' },
    constants: ['sought'],
    returns: 'int',
    about: 'Where `sought` first comes in `text`, counting from 1; 0 if nowhere.',
    example: ["instr('harbour', 'r')", '3'],
    emit: ([text, sought]) => js`textLocate(${sought}, ${text}, 1)`,
  }),
  textFunction({
    name: 'find_in_set',
    params: { item: 'string', list: 'string' },
    returns: 'int',
    about: 'The position of `item` in a list parted by commas, counting from 1; 0 if it is not there.',
    example: ["find_in_set('mid', 'low,mid,high')", '2'],
    emit: ([item, list]) => js`${list}.split(',').indexOf(${item}) + 1`,
  }),
  withNullAsZero(
    textFunction({
      name: 'levenshtein',
      params: { a: 'string', b: 'string', 'limit?': 'int' },
      returns: 'int',
      about:
        'The fewest characters to insert, delete or replace to make one string the other; -1 if that is over `limit`, which counts as 0 if null.',
      example: ["levenshtein('harbour', 'arbor')", '2'],
      emit: (args) => js`textEditDistance(${args})`,
    }),
  ),
  textFunction({
    name: 'luhn_check',
    params: { digits: 'string' },
    returns: 'boolean',
    about: 'Whether a string is all digits and ends with the right Luhn check digit, as a card number does.',
    example: ["luhn_check('1230')", 'true'],
    emit: (args) => js`passesLuhn(${args})`,
  }),
];
