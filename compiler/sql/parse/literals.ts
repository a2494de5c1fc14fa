import { hexToBinary } from '../../../runtime/functions/math/digits.ts';
import { type DataType, decimalType, MAX_PRECISION, types } from '../../../runtime/types.ts';
import { binaryHex } from '../../../runtime/values/binary.ts';
import { fitDecimal, readDecimal } from '../../../runtime/values/decimal.ts';
import { valueText } from '../../../runtime/values/text.ts';
import { errorAt, type Span } from '../../analyzer/span.ts';
import { literal, type Literal } from '../../ir/expression.ts';
import { parseInterval } from './intervals.ts';
import type { Tokens } from './tokens.ts';

function decimalLiteral(numeral: string): Literal | undefined {
  const read = readDecimal(numeral);
  if (!read) return undefined;
  const scale = Math.max(read.scale, 0);
  const type = decimalType(Math.max(read.digits - read.scale, 0) + scale, scale);
  return type.precision > MAX_PRECISION ? undefined : literal(fitDecimal(read.value, read.scale, type), type);
}

function wholeLiteral(numeral: string, suffix: string): Literal | undefined {
  const value = BigInt(numeral);
  const fits = (bits: number, type: DataType): Literal | undefined =>
    BigInt.asIntN(bits, value) === value ? literal(type.kind === 'int64' ? value : Number(value), type) : undefined;
  if (suffix === 'Y') return fits(8, types.tinyint);
  if (suffix === 'S') return fits(16, types.smallint);
  const long = fits(64, Number.isSafeInteger(Number(value)) ? types.long : types.int64);
  return suffix === 'L' ? long : (fits(32, types.int) ?? long ?? decimalLiteral(numeral));
}

/** Undefined where the number does not fit the type that its spelling gives it. */
function numberLiteral(text: string): Literal | undefined {
  const numeral = text.replace(/[A-Z]+$/, '');
  const suffix = text.slice(numeral.length);
  if (suffix === 'BD') return decimalLiteral(numeral);
  if (suffix === 'F' || suffix === 'D' || (suffix === '' && numeral.includes('E'))) {
    const value = suffix === 'F' ? Math.fround(Number(numeral)) : Number(numeral);
    return Number.isFinite(value) ? literal(value, suffix === 'F' ? types.float : types.double) : undefined;
  }
  if (/^-?\d+$/.test(numeral)) return wholeLiteral(numeral, suffix);
  return suffix === '' ? decimalLiteral(numeral) : undefined;
}

function parseNumber(tokens: Tokens): Literal {
  const first = tokens.peek();
  const text = (tokens.accept('-') ? '-' : '') + tokens.next().value.toUpperCase();
  const number = numberLiteral(text);
  if (number) return number;
  throw errorAt(tokens.since(first), 'SYNTAX_ERROR', 'This number is out of the range of its type.');
}

export function parseStrings(tokens: Tokens): string {
  let text = '';
  while (tokens.peek().kind === 'string') text += tokens.next().value;
  return text;
}

function binaryLiteral(hex: string, span: Span): Literal {
  const bytes = hexToBinary(hex);
  if (bytes !== null) return literal(bytes, types.binary);
  throw errorAt(span, 'SYNTAX_ERROR', "Binary is written in hexadecimal, as X'1F'.");
}

/** Takes a literal, if one comes next. */
export function parseLiteral(tokens: Tokens): Literal | undefined {
  const first = tokens.peek();
  const { kind, key } = first;
  if (kind === 'string') return literal(parseStrings(tokens), types.string);
  if (kind === 'number' || (key === '-' && tokens.peek(1).kind === 'number')) return parseNumber(tokens);
  if (tokens.accept('NULL')) return literal(null, types.null);
  if (tokens.acceptOne('TRUE', 'FALSE')) return literal(key === 'TRUE', types.boolean);
  if (key !== 'X' || tokens.peek(1).kind !== 'string') return parseInterval(tokens);
  tokens.next();
  const text = parseStrings(tokens);
  return binaryLiteral(text, tokens.since(first));
}

/** How Spark spells a literal in a default column name. */
export function literalText({ value, type }: Literal): string {
  if (value === null) return 'NULL';
  if (type.kind === 'binary') return `X'${binaryHex(value as string)}'`;
  const text = valueText(value, type);
  return type.kind === 'date' || type.kind === 'timestamp' ? `${type.kind.toUpperCase()} '${text}'` : text;
}
