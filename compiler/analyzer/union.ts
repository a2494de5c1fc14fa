import { FuseframeError } from '../../runtime/errors.ts';
import { typeName, types } from '../../runtime/types.ts';
import { commonType } from '../functions/type-rules.ts';
import { attribute, type Expr, literal } from '../ir/expression.ts';
import type { Plan } from '../ir/plan.ts';
import { coerce } from './calls.ts';
import { projectTo } from './projection.ts';
import { scopeOf, UnknownColumn } from './scope.ts';
import { didYouMean, listNames, quote } from './suggest.ts';

function unite(sides: readonly Plan[], names: readonly string[], columns: readonly (readonly Expr[])[]): Plan {
  const output = names.map((name, at) => {
    const list = columns.map((side) => side[at].type);
    const type = commonType(list);
    if (type) return attribute({ name, type, nullable: columns.some((side) => side[at].nullable) });
    const found = list.map(typeName).join(' on one side and ');
    throw new FuseframeError(
      'TYPE_MISMATCH',
      `Column ${quote(name)} of a union is ${found} on the other. Cast one of them.`,
    );
  });
  const inputs = sides.flatMap((side, index) => {
    const exprs = output.map(({ type }, at) => coerce(columns[index][at], type));
    // A chain of unions is one union.
    if (
      side.kind === 'union' &&
      exprs.length === side.output.length &&
      exprs.every((expr, at) => expr === side.output[at])
    ) {
      return side.inputs;
    }
    return [
      projectTo(
        side,
        exprs.map((expr, at) => ({ name: names[at], expr })),
      ),
    ];
  });
  return { kind: 'union', inputs, output };
}

/** Lines columns up by position, under the left side's names. */
export function analyzeUnion(left: Plan, right: Plan): Plan {
  const [leftNames, rightNames] = [left, right].map(({ output }) => output.map(({ name }) => name));
  if (leftNames.length === rightNames.length) return unite([left, right], leftNames, [left.output, right.output]);
  throw new FuseframeError(
    'INVALID_QUERY',
    `union() needs as many columns on each side, but got ${listNames(leftNames)} and then ${listNames(rightNames)}.`,
  );
}

export function analyzeUnionByName(left: Plan, right: Plan, allowMissing: boolean): Plan {
  const scopes = [scopeOf(left), scopeOf(right)];
  const names = [...new Set(scopes.flatMap((scope) => scope.names))];
  const columns = scopes.map((scope, side) =>
    names.map((name): Expr => {
      if (scope.has(name)) return scope.find(name);
      if (allowMissing) return literal(null, types.null);
      const unmatched = scope.names.filter((each) => !scopes[1 - side].has(each));
      throw new UnknownColumn(
        name,
        `The ${side === 0 ? 'first' : 'second'} frame of unionByName() has no column named ${quote(name)}.` +
          `${didYouMean(name, unmatched)} To fill it with nulls, pass { allowMissingColumns: true }.`,
      );
    }),
  );
  return unite([left, right], names, columns);
}
