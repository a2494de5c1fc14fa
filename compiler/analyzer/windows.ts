import { columnsOf, rowInputs } from '../ir/expression-tools.ts';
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

/** What a call over a window computes for each row. */
export function windowInputs(use: Pick<WindowUse, 'args' | 'filter' | 'partitionBy' | 'orderBy'>): Expr[] {
  return [...use.partitionBy, ...use.orderBy.map(({ expr }) => expr), ...rowInputs(use)];
}

function inputsOf(spec: Spec): Expr[] {
  return [...spec.functions.values()].flatMap((call) => windowInputs({ ...spec, ...call }));
}

/** Gathers the window functions of one step. Those with the same partitioning and order share a plan node. */
export class Windows {
  readonly #numbering = new Numbering();
  /** Through an alias in SQL, one function can take another. It then goes in a later layer. */
  readonly #layers: Map<string, Spec>[] = [];
  readonly #layerOf = new Map<number, number>();
  readonly #columnsRead: typeof columnsOf;
  /** The columns that stand for the window functions so far. */
  readonly columns: Attribute[] = [];

  constructor(columnsRead = columnsOf) {
    this.#columnsRead = columnsRead;
  }

  readonly add = (use: WindowUse, label: string | undefined): Expr => {
    const { definition, partitionBy, orderBy, frame, filter, isSql } = use;
    const mayHaveNoRows = frameMayBeEmpty(frame) || filter !== undefined;
    const { args, type, nullable } = applySignature(definition, use.args, { isSql, mayHaveNoRows });

    const numbering = this.#numbering;
    const read = this.#columnsRead(windowInputs(use));
    const layer = read.reduce((least, { id }) => Math.max(least, (this.#layerOf.get(id) ?? -1) + 1), 0);
    const specs = (this.#layers[layer] ??= new Map<string, Spec>());
    const specKey = windowKey(use, numbering);
    const spec = specs.get(specKey) ?? { partitionBy, orderBy, functions: new Map<string, WindowColumn>() };
    specs.set(specKey, spec);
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
    if (!spec.functions.has(key)) this.columns.push(made.column);
    spec.functions.set(key, made);
    this.#layerOf.set(made.column.id, layer);
    return made.column;
  };

  /** Puts the window nodes on a plan, with their expressions rewritten to its columns. `prepare` adds what those need. */
  over(input: Plan, rewrite: (expr: Expr) => Expr, prepare?: (plan: Plan, exprs: readonly Expr[]) => Plan): Plan {
    let plan = input;
    for (const layer of this.#layers) {
      plan = prepare?.(plan, [...layer.values()].flatMap(inputsOf)) ?? plan;
      for (const { partitionBy, orderBy, functions: byKey } of layer.values()) {
        const functions = [...byKey.values()];
        const output = [...plan.output, ...functions.map(({ column }) => column)];
        plan = mapExpressions({ kind: 'window', input: plan, partitionBy, orderBy, functions, output }, rewrite);
      }
    }
    return plan;
  }
}
