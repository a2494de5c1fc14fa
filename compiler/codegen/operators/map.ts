import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { checkRow, fromJs, readField, toJs } from '../../emit/javascript-values.ts';
import type { MapRows } from '../../ir/plan.ts';
import { Invocation } from '../../udf/invoke.ts';
import type { Operator } from '../generator.ts';

/** Runs the callback, and returns what it gives for each column. */
function results({ callee, columns }: MapRows, block: Block, args: readonly Expression[], place: string): Expression[] {
  const invocation = new Invocation(callee, args);
  const names = columns.map(({ name }) => name);
  if (callee.inlined) {
    const { values, isPresent } = invocation.fields(block, names);
    block.add`if (!${isPresent}) throw invalidRow(undefined, ${place});`;
    return values;
  }
  const object = invocation.result(block, 'mapped');
  checkRow(block, object, [place]);
  return names.map((name) => readField(object, name));
}

export const map: Operator<MapRows> = (plan, generator, consume) => {
  generator.produce(plan.input, (block, row) => {
    const place = `the result of ${plan.callee.fn.name}`;
    const raw = results(
      plan,
      block,
      plan.args.map((arg) => toJs(row.held(block, arg))),
      place,
    );
    plan.columns.forEach((column, at) => {
      const { name, type, nullable } = column;
      if (type.kind === 'unknown')
        block.add`if (typeof ${raw[at]} === 'object') refuseDeferred(${raw[at]}, ${plan.callee.fn.name});`;
      row.set(
        block,
        column,
        fromJs(block, raw[at], { hint: name, type, nullable, place: [`${JSON.stringify(name)} in ${place}`] }),
      );
    });
    consume(block, row);
  });
};
