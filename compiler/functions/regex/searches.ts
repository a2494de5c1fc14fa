import type { Expression } from 'estree';
import { javaRegex } from '../../../runtime/functions/regex/java-regex.ts';
import { js } from '../../emit/template.ts';
import type { Expr } from '../../ir/expression.ts';
import { constantText, requireFoldable } from '../constant-arguments.ts';
import type { Site } from '../definition.ts';
import type { Described } from '../description.ts';
import { isPatternUnchecked, prepared } from '../prepared.ts';
import { textFunction } from '../strings/text-function.ts';

export function regexOf(site: Site, pattern: Expression, at = 1): Expression {
  return prepared(site, at, pattern, { run: javaRegex, code: js`javaRegex` });
}

function mayBeFaulty(args: readonly Expr[]): boolean {
  return isPatternUnchecked(args, javaRegex);
}

function mayLackGroup(args: readonly Expr[]): boolean {
  const [pattern, group] = [constantText(args[1]), args.at(2)];
  const number = group ? group.kind === 'literal' && group.type.kind === 'int' && group.value : 1;
  return (
    mayBeFaulty(args) || pattern === undefined || !javaRegex(pattern).hasGroup(typeof number === 'number' ? number : -1)
  );
}

const TEXT_AND_PATTERN = { text: 'string', pattern: 'string' } as const;

export const searches: readonly Described[] = [
  textFunction({
    name: 'split',
    params: { ...TEXT_AND_PATTERN, 'limit?': 'int' },
    constants: ['pattern'],
    defaults: [-1],
    returns: 'string[]',
    about:
      'The parts between the matches of a regular expression, with the empty ones. With a positive `limit`, the last of that many has the rest.',
    example: ["split('a1b22c', '[0-9]+', 2)", '[a, b22c]'],
    throws: mayBeFaulty,
    emit: ([text, pattern, limit], site) => js`${regexOf(site, pattern)}.split(${text}, ${limit})`,
  }),
  textFunction({
    name: 'regexp_extract',
    params: { ...TEXT_AND_PATTERN, 'group?': 'int' },
    constants: ['pattern'],
    defaults: [1],
    returns: 'string',
    about: 'A group of the first match, by default group 1; 0 is the whole match. It is empty if there is no match.',
    example: ["regexp_extract('gate B12', '([A-Z])([0-9]+)', 2)", '12'],
    throws: mayLackGroup,
    emit: ([text, pattern, group], site) => js`${regexOf(site, pattern)}.extract(${text}, ${group})`,
  }),
  textFunction({
    name: 'regexp_extract_all',
    params: { ...TEXT_AND_PATTERN, 'group?': 'int' },
    constants: ['pattern'],
    defaults: [1],
    returns: 'string[]',
    about: 'A group of every match, by default group 1.',
    example: ["regexp_extract_all('B12 C3', '[A-Z]([0-9]+)')", '[12, 3]'],
    throws: mayLackGroup,
    emit: ([text, pattern, group], site) => js`${regexOf(site, pattern)}.extractAll(${text}, ${group})`,
  }),
  textFunction({
    name: 'regexp_replace',
    params: { ...TEXT_AND_PATTERN, replacement: 'string', 'position?': 'int' },
    constants: ['pattern', 'replacement'],
    defaults: [1],
    returns: 'string',
    about:
      'Replaces every match from a constant `position` on. In the replacement, `$1` and `${name}` are groups, and a backslash escapes.',
    example: ["regexp_replace('B12', '([A-Z])([0-9]+)', '$2-$1')", '12-B'],
    throws(args) {
      requireFoldable('regexp_replace', 'position', args.slice(3));
      return mayBeFaulty(args) || args.length > 3 || /[$\\]/.test(constantText(args[2]) ?? '$');
    },
    emit: ([text, pattern, ...rest], site) => js`${regexOf(site, pattern)}.replace(${text}, ${rest})`,
  }),
  textFunction({
    name: 'regexp_count',
    params: TEXT_AND_PATTERN,
    constants: ['pattern'],
    returns: 'int',
    about: 'The number of matches.',
    example: ["regexp_count('B12 C3', '[0-9]+')", '2'],
    throws: mayBeFaulty,
    emit: ([text, pattern], site) => js`${regexOf(site, pattern)}.count(${text})`,
  }),
  textFunction({
    name: 'regexp_instr',
    params: { ...TEXT_AND_PATTERN, 'group?': 'int' },
    constants: ['pattern'],
    defaults: [0],
    returns: 'int',
    about: 'Where the first match starts, counting from 1; 0 if there is none. As in Spark, `group` changes nothing.',
    example: ["regexp_instr('gate B12', '[0-9]')", '7'],
    throws: mayBeFaulty,
    emit: ([text, pattern], site) => js`${regexOf(site, pattern)}.position(${text})`,
  }),
  textFunction({
    name: 'regexp_substr',
    params: TEXT_AND_PATTERN,
    constants: ['pattern'],
    returns: 'string?',
    about: 'The first match; null if there is none, or it is empty.',
    example: ["regexp_substr('gate B12', '[0-9]+')", '12'],
    throws: mayBeFaulty,
    emit: ([text, pattern], site) => js`${regexOf(site, pattern)}.extract(${text}, 0) || null`,
  }),
];
