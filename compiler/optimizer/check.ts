import { sameType } from '../../runtime/types.ts';
import { columnsOf } from '../ir/expression-tools.ts';
import type { Attribute } from '../ir/expression.ts';
import { expressionsOf, inputsOf, madeBy, nodesIn } from '../ir/plan-tools.ts';
import type { Plan } from '../ir/plan.ts';

function sameTypes(a: readonly Attribute[], b: readonly Attribute[]): boolean {
  return a.length === b.length && a.every(({ type }, at) => sameType(type, b[at].type));
}

function faultIn(node: Plan): string | undefined {
  const available = new Map(
    [...inputsOf(node).flatMap(({ output }) => output), ...madeBy(node)].map((column) => [column.id, column.type]),
  );
  const lost = [...columnsOf(expressionsOf(node)), ...node.output].find(({ id, type }) => {
    const found = available.get(id);
    return !found || !sameType(found, type);
  });
  if (lost) return `a ${node.kind} uses a column ${lost.name} that it does not have`;
  const linesUp = node.kind !== 'union' || node.inputs.every(({ output }) => sameTypes(output, node.output));
  return linesUp ? undefined : 'the inputs of a union do not line up';
}

/** What is wrong with a rewritten plan, if anything. */
export function findFault(before: Plan, after: Plan): string | undefined {
  const keepsSchema =
    sameTypes(before.output, after.output) && before.output.every(({ name }, at) => name === after.output[at].name);
  return keepsSchema ? [...nodesIn(after)].map(faultIn).find(Boolean) : 'its columns changed';
}
