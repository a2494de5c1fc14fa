import { types } from '../../../runtime/types.ts';
import { dateConstant, specialTime, timestampConstant } from '../../../runtime/values/parse-datetime.ts';
import { timeZoneNamed } from '../../../runtime/values/time-zone.ts';
import { errorAt, type Span, unsupported, within } from '../../analyzer/span.ts';
import type { Syntax } from '../../analyzer/syntax.ts';
import { TIME_UNITS } from '../../functions/datetime/units.ts';
import { literal } from '../../ir/expression.ts';
import { literalText, parseStrings } from './literals.ts';
import { callAt, type Parser, VALUE } from './parser.ts';
import type { Tokens } from './tokens.ts';

/** Takes a date or a timestamp, if one comes next. One that depends on the zone or the present is a call. */
export function parseTimeLiteral(tokens: Tokens): Syntax | undefined {
  const first = tokens.peek();
  const { key } = first;
  if (!/^(DATE|TIME|TIMESTAMP(_[LN]TZ)?)$/.test(key) || tokens.peek(1).kind !== 'string') return undefined;
  tokens.next();
  const text = parseStrings(tokens);
  const sql = tokens.since(first);
  if (key === 'TIME' || key === 'TIMESTAMP_NTZ') throw unsupported(sql, `The type ${key}`);
  const [read, type, example] =
    key === 'DATE'
      ? [dateConstant, types.date, '2026-01-31']
      : [timestampConstant, types.timestamp, '2026-01-31 08:30:00'];
  const value = within(sql, () => read(text, timeZoneNamed('UTC'), () => Date.now() * 1000));
  if (value === null) throw errorAt(sql, 'SYNTAX_ERROR', `This is not a ${type.kind} such as '${example}'.`);
  const inUtc = literal(value, type);
  if (key === 'DATE' && specialTime(text) === undefined) return { kind: 'literal', literal: inUtc, sql };
  return callAt(sql, `${type.kind} of`, [{ kind: 'value', value: text, sql }], () => literalText(inUtc));
}

const WITH_UNIT: ReadonlyMap<string, string> = new Map([
  ...['timestampadd', 'dateadd', 'date_add'].map((name) => [name, 'timestampadd'] as const),
  ...['timestampdiff', 'datediff', 'date_diff', 'timediff'].map((name) => [name, 'timestampdiff'] as const),
]);

function takeWord(tokens: Tokens): Syntax {
  const first = tokens.peek();
  const value = first.kind === 'string' ? tokens.next().value : tokens.name();
  return { kind: 'value', value, sql: tokens.since(first) };
}

/** The brackets after a function's name, if they start with the bare name of a field or a unit. */
export function parseDatetimeCall(parser: Parser, name: string, first: Span): Syntax | undefined {
  const { tokens } = parser;
  if (name === 'extract' && tokens.peek(2).key === 'FROM') {
    const args = tokens.bracketed(() => {
      const field = takeWord(tokens);
      tokens.expect('FROM');
      return [field, parser.expression(VALUE)];
    });
    return callAt(tokens.since(first), name, args);
  }
  const called = WITH_UNIT.get(name);
  if (!called) return undefined;
  const isUnit = TIME_UNITS.has(tokens.peek(1).key) && tokens.peek(2).key === ',';
  if (!isUnit && called === name)
    throw errorAt(tokens.peek(1), 'SYNTAX_ERROR', `${name} starts with a unit with no quotes, such as DAY.`);
  if (!isUnit) return undefined;
  const [word, ...rest] = tokens.bracketed(() => tokens.list(() => parser.expression()));
  const sql = tokens.since(first);
  if (rest.length === 2 && word.kind === 'path')
    return callAt(sql, called, [{ kind: 'value', value: word.parts[0], sql: word.sql }, ...rest]);
  // With two arguments the word is a column, as in date_add(day, 1).
  parser.noteRead(`${name}()`);
  return { kind: 'call', name, calledAs: name, args: [word, ...rest], sql };
}
