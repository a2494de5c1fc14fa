import { MAX_INT } from '../../../runtime/functions/strings/slices.ts';
import { js } from '../../emit/template.ts';
import type { Expr } from '../../ir/expression.ts';
import type { Described } from '../description.ts';
import { textFunction } from './text-function.ts';

function mayBeFaultyCount([, , count]: readonly Expr[]): boolean {
  const size = count.kind === 'literal' && count.type.kind === 'int' ? Math.abs(Number(count.value)) : 0;
  return size === 0 || size > MAX_INT;
}

export const slices: readonly Described[] = [
  textFunction({
    name: 'substring',
    aliases: ['substr'],
    params: { text: 'string', position: 'int', 'length?': 'int' },
    defaults: [MAX_INT],
    returns: 'string',
    about: 'The part of a string or of binary from `position`, which counts from 1, or from the end if it is negative.',
    example: ["substring('harbour' FROM 2 FOR 3)", 'arb'],
    emit: (args) => js`textSubstring(${args})`,
    ofBytes: (args) => js`bytesSubstring(${args})`,
  }),
  textFunction({
    name: 'left',
    params: { text: 'string', length: 'int' },
    returns: 'string',
    about: 'The first characters of a string, or bytes of binary.',
    example: ["left('harbour', 3)", 'har'],
    emit: ([text, length]) => js`textSubstring(${text}, 1, ${length})`,
    ofBytes: ([bytes, length]) => js`bytesSubstring(${bytes}, 1, ${length})`,
  }),
  textFunction({
    name: 'right',
    params: { text: 'string', length: 'int' },
    returns: 'string',
    about: 'The last characters of a string.',
    example: ["right('harbour', 3)", 'our'],
    emit: ([text, length]) => js`textSubstring(${text}, -${length}, ${length})`,
  }),
  textFunction({
    name: 'overlay',
    params: { text: 'string', insert: 'string', position: 'int', 'length?': 'int' },
    defaults: [-1],
    returns: 'string',
    about: 'Puts `insert` in place of `length` characters or bytes from `position`; by default as many as it has.',
    example: ["overlay('harbour' PLACING 'li' FROM 1 FOR 3)", 'libour'],
    emit: (args) => js`textOverlay(${args})`,
    ofBytes: (args) => js`bytesOverlay(${args})`,
  }),
  textFunction({
    name: 'substring_index',
    params: { text: 'string', delimiter: 'string', count: 'int' },
    constants: ['delimiter'],
    returns: 'string',
    about:
      'What comes before the delimiter number `count`, or after it if `count` is negative and so counts from the end.',
    example: ["substring_index('usr/local/bin', '/', -2)", 'local/bin'],
    throws: mayBeFaultyCount,
    emit: (args) => js`textUpToDelimiter(${args})`,
  }),
  textFunction({
    name: 'split_part',
    params: { text: 'string', delimiter: 'string', number: 'int' },
    constants: ['delimiter'],
    returns: 'string',
    about:
      'One of the parts between delimiters, counted from 1 or from -1; empty if there is no such part. 0 is an error.',
    example: ["split_part('usr/local/bin', '/', 2)", 'local'],
    throws: mayBeFaultyCount,
    emit: (args) => js`textPart(${args})`,
  }),
];
