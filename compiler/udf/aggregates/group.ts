import { toJs } from '../../emit/javascript-values.ts';
import { js } from '../../emit/template.ts';
import type { Accumulator } from '../../functions/definition.ts';
import type { Expr, FunctionColumn } from '../../ir/expression.ts';
import type { UserFunction } from '../../ir/user-function.ts';
import { opaque } from '../assess.ts';
import { columnTypeFor, passedColumn } from '../column-functions.ts';
import { examine, typedCallee } from '../examine.ts';
import { Invocation } from '../invoke.ts';
import { OTHER } from '../js-type.ts';

/** How a `groupUdf` is called, and the type of its result. */
export function groupCallee(fn: UserFunction, args: readonly Expr[]): ReturnType<typeof typedCallee> {
  return typedCallee({
    ...examine(
      fn,
      args.map(() => ({ type: OTHER })),
    ),
    body: opaque('it takes whole columns'),
  });
}

/** Keeps the rows, and calls the function when its value is asked for. With no rows that is null, and there is no call. */
export function groupAccumulator(fn: UserFunction, { args, column }: FunctionColumn, mayBeEmpty: boolean): Accumulator {
  return {
    slots: [{ hint: `${fn.name} rows`, storage: 'object', first: null }],
    seesNulls: fn.acceptsNull,
    holds: 'summaries',
    keepsRows: true,
    add: (block, [rows], values) => block.add`(${rows} ??= new GroupColumns()).values.push(${values.map(toJs)});`,
    merge: (block, [rows], [later]) => block.add`if (${later} !== null) ${rows} = ${later}.after(${rows});`,
    value: (block, [rows]) =>
      block.unlessNull(fn.name, column.type, mayBeEmpty ? js`${rows} === null` : undefined, (some) => {
        const columns = some.const(
          'columns',
          js`${rows}.columns([${args.map(({ type }) => columnTypeFor(type, fn))}])`,
        );
        const passed = args.map(({ type }, at) => passedColumn(js`${columns}[${at}]`, type, fn));
        return new Invocation(groupCallee(fn, args).callee, passed).value(some, column.type, fn.name);
      }),
  };
}
