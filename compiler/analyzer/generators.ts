import { FuseframeError } from '../../runtime/errors.ts';
import { partsOf, types } from '../../runtime/types.ts';
import type { GeneratorFunction } from '../functions/definition.ts';
import { type Attribute, attribute, bind, type Expr } from '../ir/expression.ts';
import { extend, type Plan } from '../ir/plan.ts';
import type { TableFunction } from '../ir/user-function.ts';
import { tableCall } from '../udf/table-call.ts';
import { refuseClauses } from './aggregate-calls.ts';
import { flatMapOver, itemColumns } from './flat-map.ts';
import { call, checkArity, mismatch } from './calls.ts';
import { lookUp } from './look-up.ts';
import { expandStar, fieldOf } from './paths.ts';
import type { Place } from './place.ts';
import { Resolver } from './resolve.ts';
import type { CallSyntax, Syntax } from './syntax.ts';

export interface GeneratorCall {
  readonly definition: GeneratorFunction | TableFunction;
  readonly syntax: CallSyntax & Syntax;
}

/** The generator that some syntax calls, if it does. */
export function asGenerator(syntax: Syntax, place: Pick<Place, 'functions'> = {}): GeneratorCall | undefined {
  if (syntax.kind !== 'call') return undefined;
  const definition = lookUp(syntax, place);
  return definition?.kind === 'generator' || definition?.kind === 'tableFunction' ? { definition, syntax } : undefined;
}

interface Step {
  /** What it computes its rows from. */
  readonly expressions: readonly Expr[];
  /** Every column that it adds, and those that its caller sees. */
  readonly added: readonly Attribute[];
  readonly columns: Attribute[];
  /** Whether its one column has no name of its own. */
  readonly isBare: boolean;
  over(input: Plan, rewrite: (expr: Expr) => Expr): Plan;
}

function builtInStep(definition: GeneratorFunction, args: readonly Expr[], isSql: boolean, outer: boolean): Step {
  checkArity(definition, args.length);
  const rows = definition.rows(args, (name, given) => call(name, given, { isSql }));
  if (!rows) throw mismatch(definition, args, { isSql });
  const [{ type, nullable }] = partsOf(rows.array.type);
  const position = attribute({ name: 'pos', type: types.int, nullable: outer });
  const element = attribute({ name: 'col', type, nullable: outer || nullable });
  const bindings = rows.isSpread ? partsOf(type).map(({ name }) => bind(name, fieldOf(element, name))) : [];
  const fields = bindings.map(({ column }) => column);
  return {
    expressions: [rows.array],
    added: [position, element, ...fields],
    columns: [...(definition.hasPosition ? [position] : []), ...(rows.isSpread ? fields : [element])],
    isBare: !definition.hasPosition && !rows.isSpread,
    over(input, rewrite) {
      const output = [...input.output, position, element];
      return extend({ kind: 'explode', input, array: rewrite(rows.array), position, element, outer, output }, bindings);
    },
  };
}

function userStep({ fn, item }: TableFunction, given: readonly Expr[], outer: boolean): Step {
  const { callee, args } = tableCall(fn, given);
  const columns = itemColumns(item, outer);
  return {
    expressions: args,
    added: columns,
    columns,
    isBare: item.type.kind !== 'struct',
    over: (input, rewrite) => flatMapOver(input, { callee, args: args.map(rewrite), item, columns, outer }),
  };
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
    const outer = isOuter || syntax.isOuter === true;
    const step =
      definition.kind === 'tableFunction'
        ? userStep(definition, args, outer)
        : builtInStep(definition, args, syntax.sql !== undefined, outer || definition.isOuter === true);
    this.#steps.push(step);
    return step.columns;
  }

  /** Every expression that the generators so far depend on. */
  get expressions(): Expr[] {
    return this.#steps.flatMap(({ expressions }) => expressions);
  }

  get columns(): Attribute[] {
    return this.#steps.flatMap(({ added }) => added);
  }

  /** For a step that aggregates. Spark then computes windows before generators, and otherwise after them. */
  refuseWindows(windows: readonly Attribute[]): void {
    if (this.#steps.length === 0 || windows.length === 0) return;
    throw new FuseframeError('UNSUPPORTED', 'One step cannot have an aggregate, a window function and a generator.');
  }

  /** Puts the generators on a plan, with their expressions rewritten to its columns. */
  over(plan: Plan, rewrite = (expr: Expr): Expr => expr): Plan {
    return this.#steps.reduce((input, step) => step.over(input, rewrite), plan);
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
        return [each.syntax, this.#steps.at(-1)?.isBare ? made[0] : call('struct', made, { labels })];
      }),
    );
  }
}
