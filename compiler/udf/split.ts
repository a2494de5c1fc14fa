import type { Expression } from 'estree';
import { worstEffect } from '../ir/expression-tools.ts';
import type { Attribute, Binding, UserCall } from '../ir/expression.ts';
import { assess } from './assess.ts';
import { alwaysFits, jsTypeOfColumn, NULL } from './js-type.ts';
import { staticName } from './methods.ts';
import { type Reading, readFunction } from './read.ts';
import { overFields, type RowCall } from './row-callback.ts';
import { mayMutate } from './writes.ts';

// The parts of an inlined row callback can move and be dropped one by one.

function isSplittable({ callee }: RowCall): boolean {
  // Each part gets arguments of its own, and so would not see what another changes in them.
  const { inlined, fields, effect, body } = callee;
  return inlined && fields !== undefined && effect !== 'volatile' && body.kind === 'body' && !mayMutate(body);
}

function part(whole: RowCall, code: Expression, result: Pick<UserCall, 'type' | 'nullable'>): UserCall {
  const { fn, fields: wholeFields = [] } = whole.callee;
  const { body, fields, args } = overFields(code, (field) => whole.args[wholeFields.indexOf(field)]);
  const { typing, effect } = assess(fn, readFunction(fn.source) as Reading, body, args.map(jsTypeOfColumn), true);
  const returned = typing.result();
  const fits = alwaysFits(returned, result.type) && (result.nullable || (returned & NULL) === 0);
  const isTest = whole.callee.result === 'truthy';
  return {
    kind: 'userCall',
    args,
    type: result.type,
    nullable: result.nullable,
    callee: {
      ...whole.callee,
      fields,
      body,
      result: isTest ? 'truthy' : fits ? 'trusted' : 'checked',
      mayReturnNull: result.nullable,
      effect: worstEffect([effect, isTest || fits ? 'none' : 'throws']),
    },
  };
}

function conjuncts(code: Expression): Expression[] {
  return code.type === 'LogicalExpression' && code.operator === '&&'
    ? [code.left, code.right].flatMap(conjuncts)
    : [code];
}

/** The tests that a `filter` callback joins with `&&`. */
export function splitFilter(call: UserCall): UserCall[] {
  const { body, result } = call.callee;
  if (!isSplittable(call) || result !== 'truthy' || body.kind !== 'body' || body.code.type === 'BlockStatement')
    return [call];
  const tests = conjuncts(body.code);
  return tests.length === 1 ? [call] : tests.map((test) => part(call, test, call));
}

/** An expression for each column of a `map` callback that is nothing but an object literal. */
export function splitMap(call: RowCall, columns: readonly Attribute[]): Binding[] | undefined {
  const { body } = call.callee;
  if (!isSplittable(call) || body.kind !== 'body' || body.code.type !== 'ObjectExpression') return undefined;
  const values = new Map(
    body.code.properties.flatMap((property) =>
      property.type === 'Property' ? [[staticName(property.key, property.computed), property.value as Expression]] : [],
    ),
  );
  const absent: Expression = { type: 'Literal', value: null };
  return columns.map((column) => ({ column, expr: part(call, values.get(column.name) ?? absent, column) }));
}
