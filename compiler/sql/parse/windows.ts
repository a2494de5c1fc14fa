import { errorAt, unsupported } from '../../analyzer/span.ts';
import type { WindowSyntax } from '../../analyzer/syntax.ts';
import type { Frame } from '../../ir/expression.ts';
import { parseSortKeys } from './items.ts';
import type { Parser } from './parser.ts';
import type { Tokens } from './tokens.ts';

function parseOffset(parser: Parser): number {
  const first = parser.tokens.peek();
  const syntax = parser.expression();
  const isNumber = syntax.kind === 'literal' && /^[-.\d]/.test(first.value) && first.kind !== 'string';
  const offset =
    syntax.kind === 'value'
      ? syntax.value
      : isNumber
        ? parseFloat(first.text.slice(first.start, syntax.sql?.end).replace(/\s/g, ''))
        : undefined;
  if (typeof offset === 'number' && !Number.isNaN(offset)) return offset;
  throw unsupported(syntax.sql, 'A frame offset that is not a plain number');
}

function parseBound(parser: Parser): number {
  const { tokens } = parser;
  if (tokens.accept('CURRENT', 'ROW')) return 0;
  const size = tokens.accept('UNBOUNDED') ? Infinity : parseOffset(parser);
  const side = tokens.acceptOne('PRECEDING', 'FOLLOWING');
  if (!side) throw tokens.unexpected('PRECEDING or FOLLOWING');
  return side === 'PRECEDING' ? 0 - size : size;
}

function parseFrame(parser: Parser): Frame | undefined {
  const { tokens } = parser;
  const first = tokens.peek();
  tokens.refuse('A GROUPS frame', 'GROUPS');
  const unit = tokens.acceptOne('ROWS', 'RANGE');
  if (!unit) return undefined;
  const hasEnd = tokens.accept('BETWEEN');
  const start = parseBound(parser);
  if (hasEnd) tokens.expect('AND');
  const end = hasEnd ? parseBound(parser) : 0;
  tokens.refuse('EXCLUDE in a frame', 'EXCLUDE');
  const isWhole = unit === 'RANGE' || (Math.trunc(start) === start && Math.trunc(end) === end);
  if (isWhole && start <= end && start < Infinity && end > -Infinity)
    return { unit: unit === 'ROWS' ? 'rows' : 'range', start, end };
  throw errorAt(
    tokens.since(first),
    'INVALID_QUERY',
    isWhole ? 'This frame ends before it starts.' : 'A ROWS frame takes whole numbers.',
  );
}

function acceptBy(tokens: Tokens, ...words: readonly string[]): boolean {
  return words.some((word) => tokens.accept(word, 'BY'));
}

/** A window in brackets, or the lower-case name of one. */
export function parseWindow(parser: Parser): WindowSyntax | string {
  const { tokens } = parser;
  if (tokens.atName()) return tokens.name().toLowerCase();
  return tokens.bracketed(() => {
    if (tokens.atName() && tokens.peek(1).key === ')') return tokens.name().toLowerCase();
    const partitionBy = acceptBy(tokens, 'PARTITION', 'DISTRIBUTE', 'CLUSTER')
      ? tokens.list(() => parser.expression())
      : [];
    const orderBy = acceptBy(tokens, 'ORDER', 'SORT') ? parseSortKeys(parser) : [];
    return { partitionBy, orderBy, frame: parseFrame(parser) };
  });
}

/** The WINDOW clause, in which a window may be another's name. */
export function parseNamedWindows(parser: Parser): Map<string, WindowSyntax> {
  const { tokens } = parser;
  const first = tokens.peek();
  const written = new Map<string, WindowSyntax | string>();
  const define = (): void => {
    const token = tokens.peek();
    const name = tokens.name('the name of a window').toLowerCase();
    if (written.has(name)) throw errorAt(token, 'INVALID_QUERY', `There are two windows named "${name}".`);
    tokens.expect('AS');
    written.set(name, parseWindow(parser));
  };
  if (tokens.accept('WINDOW')) tokens.list(define);
  return new Map(
    [...written].map(([name, window]) => {
      const found = typeof window === 'string' ? written.get(window) : window;
      if (typeof found === 'object') return [name, found];
      throw errorAt(tokens.since(first), 'INVALID_QUERY', `The window "${name}" names none that is spelt out here.`);
    }),
  );
}
