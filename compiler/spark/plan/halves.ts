import { toPortable } from '../../../runtime/spark/portable.ts';
import { isPacked } from '../../../runtime/spark/wire.ts';
import { types } from '../../../runtime/types.ts';
import type { AggregateFunction } from '../../functions/definition.ts';
import { attribute, type FunctionColumn } from '../../ir/expression.ts';
import type { Aggregate } from '../../ir/plan.ts';
import { functionOf } from '../../udf/aggregates/definition.ts';

/** Whether its state is data, which can be sent. A class's instance would arrive without its methods. */
function canSplit(call: FunctionColumn): boolean {
  if (call.distinct || (functionOf(call) as AggregateFunction).accumulator(call, true, () => []).holds === 'summaries')
    return false;
  try {
    if (call.user?.kind === 'userAggregate') toPortable(call.user.init.fn());
    return true;
  } catch {
    return false;
  }
}

/** An aggregate as one for each partition, and one that merges the states of those, if its functions allow. */
export function halvesOf(node: Aggregate): { partial: Aggregate; final: Aggregate } | undefined {
  if (!node.functions.every(canSplit)) return undefined;
  const states = node.functions.map(({ name }) =>
    attribute({ name: `${name} state`, type: types.unknown, nullable: false }),
  );
  const keys = node.keys.map(({ column, expr }) => ({ column: attribute(column), expr }));
  const partial: Aggregate = {
    ...node,
    keys,
    functions: node.functions.map((call, at) => ({
      ...call,
      column: states[at],
      phase: { half: 'partial', of: call },
    })),
    output: [...keys.map(({ column }) => column), ...states],
  };
  const merging = (call: FunctionColumn, at: number): FunctionColumn => {
    const { settings = [] } = functionOf(call) as AggregateFunction;
    const args = [states[at], ...call.args.filter((_, place) => settings.includes(place))];
    return { ...call, args, filter: undefined, phase: { half: 'final', of: call } };
  };
  const final = {
    ...node,
    input: partial,
    keys: node.keys.map(({ column }, at) => ({ column, expr: keys[at].column })),
    functions: node.functions.map(merging),
  };
  return { partial, final };
}

/** The built-in that combines the results of each of these for parts of a group. */
const COMBINERS: Partial<Record<string, string>> = { sum: 'sum', count: 'sum', min: 'min', max: 'max' };

/** A grouping by built-ins as one for each partition, and one that Spark can run over the results of those. */
export function subtotalsOf(node: Aggregate): { partial: Aggregate; final: Aggregate } | undefined {
  const isCombined = ({ name, user, distinct }: FunctionColumn): boolean => !user && !distinct && name in COMBINERS;
  if (
    node.keys.length === 0 ||
    !node.functions.every(isCombined) ||
    node.keys.some(({ column }) => isPacked(column.type))
  )
    return undefined;
  const keys = node.keys.map(({ column, expr }) => ({ column: attribute(column), expr }));
  const functions = node.functions.map((call) => ({ ...call, column: attribute(call.column) }));
  const partial = { ...node, keys, functions, output: [...keys, ...functions].map(({ column }) => column) };
  const final = {
    ...node,
    input: partial,
    keys: node.keys.map(({ column }, at) => ({ column, expr: keys[at].column })),
    functions: node.functions.map(({ name, column }, at) => ({
      name: COMBINERS[name] as string,
      column,
      args: [functions[at].column],
    })),
  };
  return { partial, final };
}
