import {
  INTERVAL_UNITS,
  intervalType,
  type IntervalType,
  type IntervalUnit,
  unitsName,
} from '../../../runtime/types.ts';
import { intervalFits, intervalFromFields, intervalText, UNIT_SIZES } from '../../../runtime/values/interval.ts';
import { errorAt, type Span, unsupported } from '../../analyzer/span.ts';
import { literal, type Literal } from '../../ir/expression.ts';
import type { Token } from './lexer.ts';
import type { Tokens } from './tokens.ts';

const UNIT = /^(year|month|week|day|hour|minute|second|millisecond|microsecond)s?$/i;

/** The units that a literal may count in, but that no type names. */
const OTHER_UNITS: Readonly<Partial<Record<string, readonly [IntervalUnit, size: number]>>> = {
  week: ['day', 7 * UNIT_SIZES.day],
  millisecond: ['second', 1000],
  microsecond: ['second', 1],
};

function isUnit({ key }: Token): boolean {
  return UNIT.test(key);
}

function acceptUnit(tokens: Tokens): IntervalUnit | undefined {
  return INTERVAL_UNITS.find((unit) => tokens.acceptOne(unit.toUpperCase(), `${unit.toUpperCase()}S`));
}

/** What follows INTERVAL in a type: `DAY`, or `DAY TO SECOND`. */
export function parseIntervalType(tokens: Tokens): IntervalType {
  const first = tokens.peek();
  const start = acceptUnit(tokens);
  if (!start)
    throw unsupported(first, 'An INTERVAL type with no unit', 'Name its units, as in INTERVAL DAY TO SECOND.');
  if (!tokens.accept('TO')) return intervalType(start);
  const end = acceptUnit(tokens);
  const isLater = end !== undefined && INTERVAL_UNITS.indexOf(end) > INTERVAL_UNITS.indexOf(start);
  if (isLater && intervalType(start).kind === intervalType(end).kind) return intervalType(start, end);
  const message = 'An interval runs from YEAR to MONTH, or from one of DAY, HOUR, MINUTE and SECOND to a later one.';
  throw errorAt(tokens.since(first), 'SYNTAX_ERROR', message);
}

function intervalLiteral(value: number, type: IntervalType, span: Span): Literal {
  if (intervalFits(value, type)) return literal(value + 0, type);
  throw unsupported(
    span,
    `An interval of more than ${type.kind === 'dayTimeInterval' ? '285 years in days' : '2^31 months'}`,
  );
}

/** Adds up amounts and units, such as `1 day -2 hours`. */
function fromAmounts(text: string, span: Span): Literal {
  const words = text
    .trim()
    .replace(/^interval\s+/i, '')
    .replace(/([+-])\s+/g, '$1')
    .split(/\s+/);
  const units: IntervalUnit[] = [];
  let total = 0;
  for (let at = 0; at < words.length; at += 2) {
    const name = UNIT.exec(words.at(at + 1) ?? '')?.[1].toLowerCase();
    const amount = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d{0,9}))?$/.exec(words[at]);
    const fraction = amount?.at(3);
    if (!name || !amount || (fraction !== undefined && name !== 'second')) {
      throw errorAt(
        span,
        'SYNTAX_ERROR',
        'An interval is amounts and units, such as 1 DAY 2 HOURS. Only seconds may have a fraction.',
      );
    }
    const [unit, size] = OTHER_UNITS[name] ?? [name as IntervalUnit, UNIT_SIZES[name as IntervalUnit]];
    const part = Number(amount[2]) * size + Number((fraction ?? '').slice(0, 6).padEnd(6, '0'));
    total += amount[1] === '-' ? -part : part;
    if (!Number.isSafeInteger(part) || !Number.isSafeInteger(total)) total = NaN;
    units.push(unit);
  }
  const type = intervalType(...units);
  if (type.kind === intervalType(type.end).kind) return intervalLiteral(total, type, span);
  throw errorAt(
    span,
    'SYNTAX_ERROR',
    'An interval cannot mix years or months with days or less. Add two intervals in turn.',
  );
}

/** How far ahead the token after an amount is, if one with perhaps a sign starts at `ahead`. */
function afterAmount(tokens: Tokens, ahead: number): number | undefined {
  const at = ahead + Number(/^[+-]$/.test(tokens.peek(ahead).key));
  const { kind } = tokens.peek(at);
  return kind === 'number' || kind === 'string' ? at + 1 : undefined;
}

function atAmountAndUnit(tokens: Tokens, ahead = 0): boolean {
  const after = afterAmount(tokens, ahead);
  return after !== undefined && isUnit(tokens.peek(after));
}

/** Takes an interval literal, if one comes next. */
export function parseInterval(tokens: Tokens): Literal | undefined {
  const first = tokens.peek();
  if (!tokens.at('INTERVAL') || !(atAmountAndUnit(tokens, 1) || tokens.peek(1).kind === 'string')) return undefined;
  tokens.next();
  if (!atAmountAndUnit(tokens)) return fromAmounts(tokens.next().value, tokens.since(first));
  const amounts: string[] = [];
  while (atAmountAndUnit(tokens)) {
    const isNegated = tokens.acceptOne('-', '+') === '-';
    const { value } = tokens.next();
    if (amounts.length === 0 && tokens.peek(1).key === 'TO') {
      const type = parseIntervalType(tokens);
      const size = intervalFromFields(value, type);
      if (!Number.isNaN(size)) return intervalLiteral(isNegated ? -size : size, type, tokens.since(first));
      const example = intervalText(UNIT_SIZES[type.start] + 2 * UNIT_SIZES[type.end], type);
      throw errorAt(tokens.since(first), 'SYNTAX_ERROR', `An interval of ${unitsName(type)} is written as ${example}.`);
    }
    if (/[a-z]/i.test(value))
      throw errorAt(tokens.since(first), 'SYNTAX_ERROR', 'An amount before a unit is a number.');
    const signed = isNegated ? `-${value.trim().replace(/^\+/, '')}`.replace(/^--/, '') : value;
    amounts.push(signed, tokens.next().value);
  }
  return fromAmounts(amounts.join(' '), tokens.since(first));
}
