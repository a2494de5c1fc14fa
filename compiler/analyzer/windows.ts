import { FuseframeError } from '../../runtime/errors.ts';
import { typeName, types } from '../../runtime/types.ts';
import { isFloating, isNumeric } from '../functions/type-rules.ts';
import { type Attribute, attribute, type Expr, type Frame, type SortKey } from '../ir/expression.ts';
import { Numbering } from '../ir/numbering.ts';
import { mapExpressions } from '../ir/plan-tools.ts';
import { frameMayBeEmpty, type Plan, type WindowColumn } from '../ir/plan.ts';
import { printExpr } from '../ir/print-expression.ts';
import { applySignature, coerce } from './calls.ts';
import type { WindowUse } from './place.ts';

function offsetsOf({ start, end }: Frame): number[] {
  return [start, end].filter((offset) => offset !== 0 && Number.isFinite(offset));
}

/** The sort keys for a frame, which must be one number or date if the frame has offsets from it. */
function orderFor(frame: Frame, orderBy: readonly SortKey[]): readonly SortKey[] {
  if (frame.unit === 'rows') return orderBy;
  const offsets = offsetsOf(frame);
  if (orderBy.length === 0 && (Number.isFinite(frame.start) || Number.isFinite(frame.end))) {
    throw new FuseframeError('INVALID_QUERY', 'A range frame needs a window with orderBy().');
  }
  if (offsets.length === 0) return orderBy;
  if (orderBy.length > 1) {
    throw new FuseframeError(
      'INVALID_QUERY',
      `A range frame with an offset needs one sort key, but has ${orderBy.length}.`,
    );
  }
  const [key] = orderBy;
  const expr = key.expr.type.kind === 'unknown' ? coerce(key.expr, types.double) : key.expr;
  const fits =
    isFloating(expr.type) || ((isNumeric(expr.type) || expr.type.kind === 'date') && offsets.every(Number.isInteger));
  if (fits) return [{ ...key, expr }];
  throw new FuseframeError(
    'TYPE_MISMATCH',
    `A range frame cannot add ${offsets.join(' and ')} to ${printExpr(expr)} (${typeName(expr.type)}). Cast the sort key to a number.`,
  );
}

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
    const { definition, partitionBy } = use;
    if (definition.kind === 'ranking' && use.orderBy.length === 0) {
      throw new FuseframeError('INVALID_QUERY', `${definition.name} needs a window with orderBy().`);
    }
    if (definition.kind === 'aggregate' && definition.needsWholePartition && (use.orderBy.length > 0 || use.frame)) {
      throw new FuseframeError('INVALID_QUERY', `The window of ${definition.name} can have no order and no frame.`);
    }
    const given = definition.kind === 'ranking' ? { unit: 'rows' as const, start: -Infinity, end: 0 } : use.frame;
    const frame = given ?? { unit: 'range', start: -Infinity, end: use.orderBy.length > 0 ? 0 : Infinity };
    const orderBy = orderFor(frame, use.orderBy);
    const { args, type, nullable } = applySignature(definition, use.args, {
      isSql: use.isSql,
      mayHaveNoRows: frameMayBeEmpty(frame),
    });

    const order = orderBy.map((key) => [this.#numbering.of(key.expr), key.descending, key.nullsLast]);
    const specKey = `${this.#numbering.ofAll(partitionBy)} ${order.join()}`;
    const spec = this.#specs.get(specKey) ?? { partitionBy, orderBy, functions: new Map<string, WindowColumn>() };
    this.#specs.set(specKey, spec);
    const { name } = definition;
    const user = definition.kind === 'aggregate' ? definition.user : undefined;
    const key = `${this.#numbering.ofFunction({ name, user })} ${this.#numbering.ofAll(args)} ${frame.unit} ${frame.start} ${frame.end}`;
    const made = spec.functions.get(key) ?? {
      column: attribute({ name: label ?? name, type, nullable }),
      name,
      args,
      frame,
      user,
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
    return [...keys, ...this.#functions.flatMap(({ args }) => args)];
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
