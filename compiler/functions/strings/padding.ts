import type { Expression } from 'estree';
import { js } from '../../emit/template.ts';
import type { Expr } from '../../ir/expression.ts';
import type { Described } from '../description.ts';
import { textFunction } from './text-function.ts';

const SURELY_SHORT = 2 ** 20;

function mayBeTooLong(length: Expr): boolean {
  return length.kind !== 'literal' || !(Number(length.value) < SURELY_SHORT);
}

function pad(name: string, isLeft: boolean, result: string): Described {
  return textFunction({
    name,
    params: { text: 'string', length: 'int', 'pad?': 'string' },
    constants: ['pad'],
    returns: 'string',
    about: `Cuts a string or binary to \`length\`, or fills it on the ${isLeft ? 'left' : 'right'} with \`pad\`: by default spaces, or zero bytes.`,
    example: [`${name}('7', 4, 'ab')`, result],
    spell([text, length, fill], [{ type }]) {
      return `${name}(${text}, ${length}, ${(fill as string | undefined) ?? (type.kind === 'binary' ? "X'00'" : ' ')})`;
    },
    throws: ([, length]) => mayBeTooLong(length),
    emit: (args) => js`textPad(${args[0]}, ${args[1]}, ${args.at(2) ?? ' '}, ${isLeft})`,
    ofBytes: (args) => js`textPad(${args[0]}, ${args[1]}, ${args.at(2) ?? '\0'}, ${isLeft})`,
  });
}

type Side = 'BOTH' | 'LEADING' | 'TRAILING';

function trimmed(side: Side, text: Expression, characters: Expression | string): Expression {
  const started = side === 'TRAILING' ? text : js`textTrimStart(${text}, ${characters})`;
  return side === 'LEADING' ? started : js`textTrimEnd(${started}, ${characters})`;
}

/** With two arguments, the characters come first. */
function trim(name: string, side: Side, ends: string, result: string): Described {
  return textFunction({
    name,
    params: { first: 'string', 'second?': 'string' },
    returns: 'string',
    about: `With one argument, removes the spaces at ${ends} of it. With two, removes the characters of the first from ${ends} of the second.`,
    example: [`${name}('*-', '*-a-b-')`, result],
    spell: (texts) => (texts.length === 2 ? `TRIM(${side} ${texts[0]} FROM ${texts[1]})` : `${name}(${texts[0]})`),
    emit: (args) => (args.length === 2 ? trimmed(side, args[1], args[0]) : trimmed(side, args[0], ' ')),
  });
}

export const padding: readonly Described[] = [
  pad('lpad', true, 'aba7'),
  pad('rpad', false, '7aba'),
  trim('trim', 'BOTH', 'both ends', 'a-b'),
  trim('ltrim', 'LEADING', 'the start', 'a-b-'),
  trim('rtrim', 'TRAILING', 'the end', '*-a-b'),
  textFunction({
    name: 'btrim',
    params: { text: 'string', 'characters?': 'string' },
    constants: ['characters'],
    returns: 'string',
    about: 'Removes spaces, or any of `characters`, from both ends.',
    example: ["btrim('*-a-b-', '*-')", 'a-b'],
    emit: (args) => trimmed('BOTH', args[0], args.at(1) ?? ' '),
  }),
  textFunction({
    name: 'repeat',
    params: { text: 'string', count: 'int' },
    returns: 'string',
    about: 'The string `count` times over.',
    example: ["repeat('na', 3)", 'nanana'],
    throws: true,
    emit: (args) => js`textRepeat(${args})`,
  }),
  textFunction({
    name: 'space',
    params: { count: 'int' },
    returns: 'string',
    about: 'A string of spaces.',
    example: ["'a' || space(1) || 'b'", 'a b'],
    throws: ([count]) => mayBeTooLong(count),
    emit: ([count]) => js`textRepeat(' ', ${count})`,
  }),
];
