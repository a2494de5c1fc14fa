import { types } from '../../runtime/types.ts';
import { attribute, type Expr } from '../ir/expression.ts';
import { join, type Plan, project } from '../ir/plan.ts';
import { call } from './calls.ts';
import { apartFrom } from './join.ts';
import { analyzeDistinct } from './rows.ts';
import { alignedByPosition } from './union.ts';

/** The input with a last column that numbers, from 1 and in their order, the rows that have the same keys. */
export function numbered(input: Plan, keys: readonly Expr[]): Plan {
  const column = attribute({ name: 'row_number', type: types.int, nullable: false });
  const functions = [
    { column, name: 'row_number', args: [], frame: { unit: 'rows', start: -Infinity, end: 0 } },
  ] as const;
  return { kind: 'window', input, partitionBy: keys, orderBy: [], functions, output: [...input.output, column] };
}

/** The left rows that the right side has, or lacks. With `all`, each right row pairs off with one left row. */
export function analyzeSetOperation(
  operator: 'intersect' | 'except',
  sides: readonly Plan[],
  all: boolean,
  isSql = false,
): Plan {
  const [left, right] = alignedByPosition(sides, operator.toUpperCase(), isSql);
  const probing = all ? numbered(left, left.output) : left;
  const held = apartFrom(probing, all ? numbered(right, right.output) : right);
  const equalities = probing.output.map((column, at) => call('<=>', [column, held.output[at]]));
  const kept = join(operator === 'intersect' ? 'semi' : 'anti', probing, held, equalities);
  return all ? project(kept, [], left.output) : analyzeDistinct(kept, undefined);
}
