import { errorAt } from '../../analyzer/span.ts';
import type { BoundSyntax, FrameSyntax, WindowSyntax } from '../../analyzer/syntax.ts';
import { parseSortKeys } from './items.ts';
import type { Parser } from './parser.ts';
import type { Tokens } from './tokens.ts';

const UNITS = ['rows', 'range', 'groups'] as const;
const EXCLUSIONS = ['current row', 'group', 'ties'] as const;

function acceptPhrase<Phrase extends string>(tokens: Tokens, phrases: readonly Phrase[]): Phrase | undefined {
  return phrases.find((phrase) => tokens.accept(...phrase.toUpperCase().split(' ')));
}

function parseBound(parser: Parser): BoundSyntax {
  const { tokens } = parser;
  if (tokens.accept('CURRENT', 'ROW')) return 0;
  const amount = tokens.accept('UNBOUNDED') ? undefined : parser.expression();
  const side = tokens.acceptOne('PRECEDING', 'FOLLOWING');
  if (!side) throw tokens.unexpected('PRECEDING or FOLLOWING');
  const precedes = side === 'PRECEDING';
  return amount ? { amount, precedes } : precedes ? -Infinity : Infinity;
}

function parseExclusion(tokens: Tokens): FrameSyntax['exclude'] {
  if (!tokens.accept('EXCLUDE') || tokens.accept('NO', 'OTHERS')) return undefined;
  const exclude = acceptPhrase(tokens, EXCLUSIONS);
  if (exclude) return exclude;
  throw tokens.unexpected('CURRENT ROW, GROUP, TIES or NO OTHERS');
}

function parseFrame(parser: Parser): FrameSyntax | undefined {
  const { tokens } = parser;
  const first = tokens.peek();
  const unit = acceptPhrase(tokens, UNITS);
  if (!unit) return undefined;
  const hasEnd = tokens.accept('BETWEEN');
  const start = parseBound(parser);
  if (hasEnd) tokens.expect('AND');
  const end = hasEnd ? parseBound(parser) : 0;
  return { unit, start, end, exclude: parseExclusion(tokens), sql: tokens.since(first) };
}

function acceptBy(tokens: Tokens, ...words: readonly string[]): boolean {
  return words.some((word) => tokens.accept(word, 'BY'));
}

/** Other dialects let a window start with another's name, as in `(w ROWS 1 PRECEDING)`. */
function refuseExtension(tokens: Tokens): void {
  const startsClause = (ahead: number): boolean =>
    tokens.peek(ahead + 1).key === 'BY' || UNITS.some((unit) => tokens.peek(ahead).key === unit.toUpperCase());
  if (!tokens.atName() || startsClause(0) || !startsClause(1)) return;
  const name = tokens.peek();
  throw errorAt(name, 'UNSUPPORTED', `A window cannot add to the window "${name.value}". Spell it out in full.`);
}

/** A window in brackets, or the lower-case name of one. */
export function parseWindow(parser: Parser): WindowSyntax | string {
  const { tokens } = parser;
  if (tokens.atName()) return tokens.name().toLowerCase();
  return tokens.bracketed(() => {
    if (tokens.atName() && tokens.peek(1).key === ')') return tokens.name().toLowerCase();
    refuseExtension(tokens);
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
