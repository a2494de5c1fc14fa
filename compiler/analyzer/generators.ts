import { FuseframeError } from '../../runtime/errors.ts';
import { partsOf, types } from '../../runtime/types.ts';
import { findFunction } from '../functions/catalog.ts';
import type { GeneratorFunction } from '../functions/definition.ts';
import { type Attribute, attribute, bind, type Binding, type Expr } from '../ir/expression.ts';
import { type Explode, extend, type Plan } from '../ir/plan.ts';
import { refuseClauses } from './aggregate-calls.ts';
import { call, checkArity, mismatch } from './calls.ts';
import { expandStar, fieldOf } from './paths.ts';
import type { Place } from './place.ts';
import { Resolver } from './resolve.ts';
import type { CallSyntax, Syntax } from './syntax.ts';

export interface GeneratorCall {
  readonly definition: GeneratorFunction;
  readonly syntax: CallSyntax & Syntax;
}

/** The generator that some syntax calls, if it does. */
export function asGenerator(syntax: Syntax, { functions }: Pick<Place, 'functions'> = {}): GeneratorCall | undefined {
  if (syntax.kind !== 'call' || functions?.has(syntax.name)) return undefined;
  const definition = findFunction(syntax.name);
  return definition?.kind === 'generator' ? { definition, syntax } : undefined;
}

interface Step extends Pick<Explode, 'array' | 'position' | 'element' | 'outer'> {
  readonly fields: readonly Binding[];
}

/** Gathers the generators of one step. Several give every combination of their rows. */
export class Generators {
  readonly #steps: Step[] = [];

  /** Resolves a call, and gives the columns that it makes. */
  add({ definition, syntax }: GeneratorCall, place: Place, isOuter = false): Attribute[] {
    refuseClauses(syntax);
    if (syntax.distinct === true || syntax.filter)
      throw new FuseframeError('INVALID_QUERY', `DISTINCT and FILTER do not apply to ${definition.name}.`);
    const { resolve } = new Resolver({ ...place, step: `the argument of ${definition.name}`, onWindow: undefined });
    const args = syntax.args.flatMap((arg) =>
      arg.kind === 'star' ? expandStar(place, arg).map(({ expr }) => expr) : [resolve(arg)],
    );
    checkArity(definition, args.length);
    const use = { isSql: syntax.sql !== undefined };
    const rows = definition.rows(args, (name, given) => call(name, given, use));
    if (!rows) throw mismatch(definition, args, use);

    const outer = isOuter || definition.isOuter === true;
    const [{ type, nullable }] = partsOf(rows.array.type);
    const position = attribute({ name: 'pos', type: types.int, nullable: outer });
    const element = attribute({ name: 'col', type, nullable: outer || nullable });
    const fields = rows.isSpread ? partsOf(type).map(({ name }) => bind(name, fieldOf(element, name))) : [];
    this.#steps.push({ array: rows.array, position, element, outer, fields });
    return [
      ...(definition.hasPosition ? [position] : []),
      ...(rows.isSpread ? fields.map(({ column }) => column) : [element]),
    ];
  }

  /** Every expression that the generators so far depend on. */
  get expressions(): Expr[] {
    return this.#steps.map(({ array }) => array);
  }

  get columns(): Attribute[] {
    return this.#steps.flatMap(({ position, element, fields }) => [
      position,
      element,
      ...fields.map(({ column }) => column),
    ]);
  }

  /** For a step that aggregates. Spark then computes windows before generators, and otherwise after them. */
  refuseWindows(windows: readonly Attribute[]): void {
    if (this.#steps.length === 0 || windows.length === 0) return;
    throw new FuseframeError('UNSUPPORTED', 'One step cannot have an aggregate, a window function and a generator.');
  }

  /** Puts the generators on a plan, with their expressions rewritten to its columns. */
  over(plan: Plan, rewrite = (expr: Expr): Expr => expr): Plan {
    return this.#steps.reduce((input, { fields, array, ...step }) => {
      const output = [...input.output, step.position, step.element];
      return extend({ kind: 'explode', input, array: rewrite(array), ...step, output }, fields);
    }, plan);
  }

  /**
   * Resolves the generators that the DSL's columns are, or are fields of. Each has one value: a struct, if it makes
   * several columns or names them.
   */
  addAsValues(columns: readonly Syntax[], place: Place): Map<Syntax, Expr> {
    const baseOf = (syntax: Syntax): Syntax =>
      syntax.kind === 'call' && syntax.name === '[]' ? baseOf(syntax.args[0]) : syntax;
    const calls = [...new Set(columns.map(baseOf))].flatMap((syntax) => asGenerator(syntax) ?? []);
    return new Map(
      calls.map((each) => {
        const made = this.add(each, place);
        const labels = made.map(({ name }, at) => each.syntax.labels?.[at] ?? name);
        const isBare = made.length === 1 && made[0] === this.#steps.at(-1)?.element;
        return [each.syntax, isBare ? made[0] : call('struct', made, { labels })];
      }),
    );
  }
}
