import { FuseframeError } from '../../../runtime/errors.ts';
import { asGenerator, type Generators } from '../../analyzer/generators.ts';
import { expandStar } from '../../analyzer/paths.ts';
import type { Aliases, Place } from '../../analyzer/place.ts';
import type { NamedExpr } from '../../analyzer/projection.ts';
import { ownName, Resolver } from '../../analyzer/resolve.ts';
import { sameName } from '../../analyzer/scope.ts';
import { errorAt, type Span, within } from '../../analyzer/span.ts';
import type { Syntax } from '../../analyzer/syntax.ts';
import type { Expr } from '../../ir/expression.ts';
import { Numbering } from '../../ir/numbering.ts';
import { quote } from '../../ir/suggest.ts';
import type { SelectItem } from '../ast.ts';
import { defaultName } from './default-name.ts';

interface Item {
  readonly syntax: Syntax;
  /** Its alias, or the name of the column that it is. */
  readonly name: string | undefined;
  readonly isAliased: boolean;
  expr: Expr | undefined;
}

/** A SELECT list. Each item is resolved when it is first needed, which GROUP BY may do before its keys are known. */
export class SelectList {
  readonly #items: readonly Item[];
  readonly #place: Place;
  readonly #numbering = new Numbering();

  constructor(items: readonly SelectItem[], place: Place, generators: Generators) {
    this.#items = items.flatMap(({ syntax, aliases }): Item[] => {
      if (syntax.kind === 'star' && aliases.length === 0) {
        return within(syntax.sql, () => expandStar(place, syntax)).map(({ name, expr }) => ({
          syntax,
          name,
          isAliased: false,
          expr,
        }));
      }
      const generator = asGenerator(syntax, place);
      if (generator) {
        const columns = within(syntax.sql, () => generators.add(generator, place));
        if (aliases.length > 0 && aliases.length !== columns.length)
          throw errorAt(
            syntax.sql,
            'INVALID_QUERY',
            `There are ${aliases.length} names here for ${columns.length} columns.`,
          );
        return columns.map((expr, at) => ({ syntax, name: aliases.at(at) ?? expr.name, isAliased: true, expr }));
      }
      if (aliases.length <= 1)
        return [{ syntax, name: aliases.at(0) ?? ownName(syntax), isAliased: aliases.length > 0, expr: undefined }];
      new Resolver(place).resolve(syntax);
      throw errorAt(syntax.sql, 'INVALID_QUERY', 'An expression has one alias.');
    });
    this.#place = {
      ...place,
      labels: new Map(this.#items.flatMap(({ syntax, name }) => (name === undefined ? [] : [[syntax, name]]))),
    };
  }

  get length(): number {
    return this.#items.length;
  }

  spanAt(at: number): Span | undefined {
    return this.#items[at].syntax.sql;
  }

  exprAt(at: number): Expr {
    const item = this.#items[at];
    // An item may use the aliases before it, where no column has the name.
    const earlier = this.aliases(
      () => false,
      (each, index) => index < at && each.isAliased,
    );
    const aliases = { ...earlier, areLateral: true };
    return (item.expr ??= new Resolver({ ...this.#place, aliases }).resolve(item.syntax));
  }

  /** The item that a whole number in GROUP BY or ORDER BY stands for, if the syntax is one. */
  ordinal(syntax: Syntax, step: string): Expr | undefined {
    if (syntax.kind !== 'literal' || syntax.literal.type.kind !== 'int') return undefined;
    const position = syntax.literal.value as number;
    if (position >= 1 && position <= this.length) return this.exprAt(position - 1);
    throw errorAt(
      syntax.sql,
      'INVALID_QUERY',
      `${step} ${position} is not a position in the SELECT list, which has ${this.length} columns.`,
    );
  }

  aliases(hides: Aliases['hides'], isVisible: (item: Item, at: number) => boolean = () => true): Aliases {
    const find = (name: string): Expr | undefined => {
      const found = this.#items.flatMap((item, at) =>
        isVisible(item, at) && sameName(name, item.name ?? this.#spelt(at, name)) ? [this.exprAt(at)] : [],
      );
      if (found.every((expr) => expr === found[0] || this.#numbering.of(expr) === this.#numbering.of(found[0])))
        return found.at(0);
      throw new FuseframeError('AMBIGUOUS_COLUMN', `More than one column of the SELECT list is named ${quote(name)}.`);
    };
    return { find, hides };
  }

  /** The default name of an item, where the name sought could be one. */
  #spelt(at: number, sought: string): string | undefined {
    if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(sought)) return undefined;
    this.exprAt(at);
    return defaultName(this.#items[at].syntax, this.#place);
  }

  resolveAll(): NamedExpr[] {
    return this.#items.map((item, at) => {
      const expr = this.exprAt(at);
      const isNamed = item.isAliased || item.syntax.kind === 'star';
      return { expr, name: (isNamed ? item.name : undefined) ?? defaultName(item.syntax, this.#place) };
    });
  }
}
