import { FuseframeError } from '../../runtime/errors.ts';
import { findFunction } from '../functions/catalog.ts';
import type { AggregateFunction, RankingFunction } from '../functions/definition.ts';
import type { Expr, SortKey } from '../ir/expression.ts';
import { scalarCall } from '../udf/scalar-call.ts';
import { call } from './calls.ts';
import { literalOf } from './literals.ts';
import type { Scope } from './scope.ts';
import type { SortSyntax, Syntax, WindowSyntax } from './syntax.ts';

/** A call of an aggregate or a ranking function over a window, with its parts resolved. */
export interface WindowUse {
  readonly definition: AggregateFunction | RankingFunction;
  readonly args: readonly Expr[];
  readonly partitionBy: readonly Expr[];
  readonly orderBy: readonly SortKey[];
  readonly frame: WindowSyntax['frame'];
}

/** Where an expression stands. A step that allows aggregates or windows says which column stands for each. */
export interface Place {
  readonly scope: Scope;
  /** What error messages call the place. */
  readonly step: string;
  /** What the step calls its results, so that a column can have its name from the start. */
  readonly labels?: ReadonlyMap<Syntax, string>;
  readonly onAggregate?: (definition: AggregateFunction, args: readonly Expr[], label: string | undefined) => Expr;
  readonly onWindow?: (use: WindowUse, label: string | undefined) => Expr;
}

function invalid(message: string): FuseframeError {
  return new FuseframeError('INVALID_QUERY', message);
}

/** Looks up names and checks types. */
export class Resolver {
  readonly #place: Place;
  readonly #resolved = new Map<Syntax, Expr>();

  constructor(place: Place) {
    this.#place = place;
  }

  readonly resolve = (syntax: Syntax): Expr => {
    const expr = this.#resolved.get(syntax) ?? this.#resolveNew(syntax);
    this.#resolved.set(syntax, expr);
    return expr;
  };

  readonly sortKey = ({ syntax, descending, nullsLast }: SortSyntax): SortKey => ({
    expr: this.resolve(syntax),
    descending,
    nullsLast,
  });

  #resolveNew(syntax: Syntax): Expr {
    const { scope, step, labels, onAggregate } = this.#place;
    if (syntax.kind === 'name') return scope.find(syntax.name, syntax.qualifier);
    if (syntax.kind === 'value') return literalOf(syntax.value);
    if (syntax.kind === 'userCall') return scalarCall(syntax.fn, syntax.args.map(this.resolve));
    if (syntax.kind === 'over') return this.#resolveWindow(syntax.call, syntax.window, labels?.get(syntax));
    const definition = findFunction(syntax.name);
    if (definition?.kind === 'ranking') throw invalid(`${syntax.name} needs a window: add .over(Window.orderBy(…)).`);
    if (definition?.kind !== 'aggregate') return call(syntax.name, syntax.args.map(this.resolve), syntax.target);
    if (!onAggregate) {
      throw invalid(
        `The aggregate ${syntax.name} cannot be used in ${step}. Compute it in agg() first, or give it a window with .over().`,
      );
    }
    const { resolve } = new Resolver({ scope, step: `the argument of ${syntax.name}` });
    return onAggregate(definition, syntax.args.map(resolve), labels?.get(syntax));
  }

  #resolveWindow(syntax: Syntax, window: WindowSyntax, label: string | undefined): Expr {
    const { onWindow, ...place } = this.#place;
    const definition = syntax.kind === 'call' ? findFunction(syntax.name) : undefined;
    if (syntax.kind !== 'call' || !definition || definition.kind === 'scalar') {
      throw invalid('.over() applies to an aggregate or a window function, as in F.sum(c.x).over(w).');
    }
    if (!onWindow) {
      throw invalid(
        `The window function ${syntax.name} cannot be used in ${place.step}. Add it with withColumn() first, and use that column.`,
      );
    }
    const { resolve, sortKey } = new Resolver({ ...place, step: 'another window function' });
    return onWindow(
      {
        definition,
        args: syntax.args.map(resolve),
        partitionBy: window.partitionBy.map(resolve),
        orderBy: window.orderBy.map(sortKey),
        frame: window.frame,
      },
      label,
    );
  }
}
