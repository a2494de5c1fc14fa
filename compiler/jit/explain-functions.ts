import { nodesOf } from '../ir/expression-tools.ts';
import type { FunctionColumn } from '../ir/expression.ts';
import { expressionsOf, nodesIn } from '../ir/plan-tools.ts';
import type { Plan } from '../ir/plan.ts';
import type { Callee } from '../ir/user-function.ts';
import { partsFor } from '../udf/aggregates/definition.ts';
import { groupCallee } from '../udf/aggregates/group.ts';
import { NUMBER } from '../udf/js-type.ts';

function describeCallee({ fn, body, effect }: Pick<Callee, 'fn' | 'body' | 'effect'>): string {
  const how = body.kind === 'body' ? 'inlined' : `called, because ${body.reason}`;
  return `${fn.name}: ${how}${effect === 'volatile' ? '; never moved, as it may not be deterministic' : ''}`;
}

function describeAggregate({ user, args }: FunctionColumn): string[] {
  if (user?.kind !== 'userAggregate') return user ? [describeCallee(groupCallee(user.fn, args).callee)] : [];
  const { state, init, update, merge, remove, finish } = partsFor(user, args);
  const types = state.record?.types ?? [state.type];
  const numbers = types.filter((type) => type === NUMBER).length;
  const where =
    numbers === types.length
      ? 'its state lies in typed arrays'
      : state.record
        ? `its state is taken apart, with ${numbers} of ${types.length} fields in typed arrays`
        : 'its state is held as it is, because its source does not show a number or fixed fields of primitives';
  return [`${user.name}: ${where}`, ...[init, update, merge, remove ?? [], finish].flat().map(describeCallee)];
}

function describeIn(node: Plan): string[] {
  const calls = [...nodesOf(expressionsOf(node))].flatMap((expr) => {
    if (expr.kind !== 'userCall' || expr.callee.result === 'held') return [];
    const { callee } = expr;
    return callee.changesColumns
      ? `${callee.fn.name}: called for one row at a time, because rows cannot be gathered where it stands`
      : describeCallee(callee);
  });
  return [
    ...calls,
    ...('callee' in node ? [describeCallee(node.callee)] : []),
    ...('functions' in node ? node.functions.flatMap(describeAggregate) : []),
  ];
}

/** A line on what became of each user function in an optimized plan, and why. */
export function describeFunctions(plan: Plan): string[] {
  return [...new Set([...nodesIn(plan)].reverse().flatMap(describeIn))];
}
