import { errorAt, type Span } from '../../analyzer/span.ts';
import { didYouMean } from '../../ir/suggest.ts';
import { DeepParts } from './deep-parts.ts';
import { parseExpression } from './operators.ts';
import type { Parser } from './parser.ts';
import { parseQuery } from './queries.ts';
import { type Position, Tokens } from './tokens.ts';

/** Values for `:name` by name, or for `?` in order. */
export type Parameters = Readonly<Record<string, unknown>> | readonly unknown[];

/** One reading of a text: where it is, the parameters that it has taken, and the names that it has met. */
export class TextParser implements Parser {
  readonly tokens: Tokens;
  readonly reads = new Set<string>();
  readonly #parameters: Parameters;
  readonly #parts = new DeepParts<Position & { readonly positional: number }>({
    mark: () => ({ ...this.tokens.position, positional: this.#positional }),
    moveTo: (mark) => {
      this.tokens.position = mark;
      this.#positional = mark.positional;
    },
  });
  #positional = 0;

  constructor(text: string, parameters: Parameters) {
    this.tokens = new Tokens(text);
    this.#parameters = parameters;
  }

  readonly expression: Parser['expression'] = (above) =>
    this.#parts.parse(this.tokens.position.at, () => parseExpression(this, above));
  readonly query: Parser['query'] = () => this.#parts.parse(this.tokens.position.at, () => parseQuery(this));

  noteRead(name: string): void {
    this.reads.add(name.toLowerCase());
  }

  parameter(name: string | undefined, sql: Span): unknown {
    const given = this.#parameters;
    const key = name ?? String(this.#positional++);
    if (Array.isArray(given) === (name === undefined) && Object.hasOwn(given, key)) return Reflect.get(given, key);
    const message =
      name === undefined
        ? `There is no value for parameter ${this.#positional}. Pass the values for ? in an array.`
        : `There is no value for the parameter :${name}.${Array.isArray(given) ? ' Pass named values in an object.' : didYouMean(name, Object.keys(given))}`;
    throw errorAt(sql, 'INVALID_ARGUMENT', message);
  }

  /** Refuses whatever is left over, of the text or of the positional values. */
  finish(what: string): void {
    const { tokens } = this;
    const hadSemicolon = tokens.at(';');
    while (tokens.accept(';'));
    if (tokens.peek().kind !== 'end')
      throw tokens.unexpected(`the end of the ${what}`, hadSemicolon ? 'Run one statement at a time.' : '');
    const given = Array.isArray(this.#parameters) ? this.#parameters.length : 0;
    if (given <= this.#positional) return;
    throw errorAt(
      undefined,
      'INVALID_ARGUMENT',
      `The query has ${this.#positional} positional parameters, but ${given} values were given.`,
    );
  }
}
