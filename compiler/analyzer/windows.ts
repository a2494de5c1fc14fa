import { type Attribute, attribute, type Expr, type SortKey } from '../ir/expression.ts';
import { frameMayBeEmpty, printFrame, windowKey } from '../ir/frames.ts';
import { Numbering } from '../ir/numbering.ts';
import { mapExpressions } from '../ir/plan-tools.ts';
import type { Plan, WindowColumn } from '../ir/plan.ts';
import { applySignature } from './calls.ts';
import type { WindowUse } from './place.ts';

interface Spec {
  readonly partitionBy: readonly Expr[];
  readonly orderBy: readonly SortKey[];
  readonly functions: Map<string, WindowColumn>;
}

/** Gathers the window functions of one step. Those with the same partitioning and order share a plan node. */
export class Windows {
  readonly #numbering = new Numbering();
  readonly #specs = new Map<string, Spec>();

  readonly add = (use: WindowUse, label: string | undefined): Expr => {
    const { definition, partitionBy, orderBy, frame, filter, isSql } = use;
    const mayHaveNoRows = frameMayBeEmpty(frame) || filter !== undefined;
    const { args, type, nullable } = applySignature(definition, use.args, { isSql, mayHaveNoRows });

    const numbering = this.#numbering;
    const specKey = windowKey(use, numbering);
    const spec = this.#specs.get(specKey) ?? { partitionBy, orderBy, functions: new Map<string, WindowColumn>() };
    this.#specs.set(specKey, spec);
    const { name } = definition;
    const user = definition.kind === 'aggregate' ? definition.user : undefined;
    const inputs = [numbering.ofAll(args), filter && numbering.of(filter)];
    const key = [numbering.ofFunction({ name, user }), ...inputs, printFrame(frame)].join(' ');
    const made = spec.functions.get(key) ?? {
      column: attribute({ name: label ?? name, type, nullable }),
      name,
      user,
      args,
      filter,
      frame,
    };
    spec.functions.set(key, made);
    return made.column;
  };

  /** The columns that stand for the window functions so far. */
  get columns(): Attribute[] {
    return this.#functions.map(({ column }) => column);
  }

  /** Every expression that the window functions so far depend on. */
  get expressions(): Expr[] {
    const keys = [...this.#specs.values()].flatMap(({ partitionBy, orderBy }) => [
      ...partitionBy,
      ...orderBy.map(({ expr }) => expr),
    ]);
    return [...keys, ...this.#functions.flatMap(({ args, filter }) => (filter ? [filter, ...args] : args))];
  }

  get #functions(): WindowColumn[] {
    return [...this.#specs.values()].flatMap(({ functions }) => [...functions.values()]);
  }

  /** Puts the window nodes on a plan, with their expressions rewritten to its columns. */
  over(input: Plan, rewrite: (expr: Expr) => Expr): Plan {
    return [...this.#specs.values()].reduce((plan, { partitionBy, orderBy, functions: byKey }) => {
      const functions = [...byKey.values()];
      const output = [...plan.output, ...functions.map(({ column }) => column)];
      return mapExpressions({ kind: 'window', input: plan, partitionBy, orderBy, functions, output }, rewrite);
    }, input);
  }
}
