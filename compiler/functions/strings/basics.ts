import { js } from '../../emit/template.ts';
import type { Described } from '../description.ts';
import { textFunction } from './text-function.ts';

export const basics: readonly Described[] = [
  textFunction({
    name: 'upper',
    aliases: ['ucase'],
    params: { text: 'string' },
    returns: 'string',
    about: 'The string in capitals.',
    example: ["upper('Straße')", 'STRASSE'],
    emit: ([text]) => js`${text}.toUpperCase()`,
  }),
  textFunction({
    name: 'lower',
    aliases: ['lcase'],
    params: { text: 'string' },
    returns: 'string',
    about: 'The string in small letters.',
    example: ["lower('ÉCOLE')", 'école'],
    emit: ([text]) => js`${text}.toLowerCase()`,
  }),
  textFunction({
    name: 'length',
    aliases: ['len', 'char_length', 'character_length'],
    params: { text: 'string' },
    returns: 'int',
    about: 'The number of code points in a string, or of bytes in binary.',
    example: ["length('né😀')", '3'],
    emit: ([text]) => js`textLength(${text})`,
    ofBytes: ([bytes]) => js`${bytes}.length`,
  }),
  textFunction({
    name: 'octet_length',
    params: { text: 'string' },
    returns: 'int',
    about: 'The number of bytes in binary, or in a string as UTF-8.',
    example: ["octet_length('né😀')", '7'],
    emit: ([text]) => js`textByteLength(${text})`,
    ofBytes: ([bytes]) => js`${bytes}.length`,
  }),
  textFunction({
    name: 'bit_length',
    params: { text: 'string' },
    returns: 'int',
    about: 'The number of bits in binary, or in a string as UTF-8.',
    example: ["bit_length('né')", '24'],
    emit: ([text]) => js`textByteLength(${text}) << 3`,
    ofBytes: ([bytes]) => js`${bytes}.length << 3`,
  }),
];
