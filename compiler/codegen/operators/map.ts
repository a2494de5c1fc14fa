import type { Expression, Statement } from 'estree';
import type { Block } from '../../emit/block.ts';
import { checkRow, fromJs, readField } from '../../emit/javascript-values.ts';
import { constant } from '../../emit/nodes.ts';
import { statements } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { MapRows } from '../../ir/plan.ts';
import { staticName } from '../../udf/methods.ts';
import type { Operator } from '../generator.ts';
import { called, pasted } from '../user-call.ts';

function evaluate(expression: Expression): Statement {
  return { type: 'ExpressionStatement', expression };
}

/** Sets a variable for each field in place of building the object that a callback returns. */
function assignFields(result: Expression, targets: ReadonlyMap<string, Expression>, place: string): Statement[] {
  const assign = (inner: Expression): Statement[] => assignFields(inner, targets, place);
  if (result.type === 'ConditionalExpression') {
    return statements`if (${result.test}) { ${assign(result.consequent)} } else { ${assign(result.alternate)} }`;
  }
  if (result.type === 'SequenceExpression') {
    return result.expressions.flatMap((part, at) =>
      at === result.expressions.length - 1 ? assign(part) : [evaluate(part)],
    );
  }
  if (result.type !== 'ObjectExpression') return statements`throw invalidRow(${result}, ${place});`;
  const missing = new Map(targets);
  const given = result.properties.flatMap((property) => {
    if (property.type !== 'Property') return [];
    const name = staticName(property.key, property.computed) ?? '';
    const target = targets.get(name);
    missing.delete(name);
    return target ? statements`${target} = ${property.value};` : [evaluate(property.value as Expression)];
  });
  return [...given, ...[...missing.values()].flatMap((target) => statements`${target} = null;`)];
}

/** Runs the callback, and returns what it gives for each column. */
function results({ callee, columns }: MapRows, block: Block, args: readonly Value[], place: string): Expression[] {
  const code = pasted(block, callee, args);
  if (code) {
    const targets = new Map(columns.map(({ name }) => [name, block.let(`raw ${name}`, constant(null))]));
    code.run((result) => assignFields(result, targets, place));
    return [...targets.values()];
  }
  const object = called(block, callee, args, 'mapped');
  checkRow(block, object, [place]);
  return columns.map(({ name }) => readField(object, name));
}

export const map: Operator<MapRows> = (plan, generator, consume) => {
  generator.produce(plan.input, (block, row) => {
    const place = `the result of ${plan.callee.fn.name}`;
    const raw = results(
      plan,
      block,
      plan.args.map((arg) => row.held(block, arg)),
      place,
    );
    plan.columns.forEach((column, at) => {
      const { name, type, nullable } = column;
      row.set(
        block,
        column,
        fromJs(block, raw[at], { hint: name, type, nullable, place: [`${JSON.stringify(name)} in ${place}`] }),
      );
    });
    consume(block, row);
  });
};
