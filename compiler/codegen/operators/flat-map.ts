import type { Expression, Statement } from 'estree';
import type { Block } from '../../emit/block.ts';
import { fromJs, structFromJs } from '../../emit/javascript-values.ts';
import { fieldsAtHand, valueUnlessNull } from '../../emit/nested.ts';
import { constant, joined } from '../../emit/nodes.ts';
import { js, statements } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { FlatMap } from '../../ir/plan.ts';
import { assignFields, evaluate, Invocation, nullGuard, spells } from '../../udf/invoke.ts';
import { isNullish } from '../../udf/returns.ts';
import { yieldedValues } from '../../udf/table-call.ts';
import type { Operator } from '../generator.ts';

/** Where an item waits while the rest of the loop runs. */
interface Item {
  readonly set: (item: Expression) => Statement[];
  /** Where `isAbsent` holds there is no item. */
  readonly take: (block: Block, isAbsent: Expression | undefined) => Value;
}

/** The fields of a literal get a variable each, so that no object is made. */
function declareItem({ callee, item: { type, nullable } }: FlatMap, block: Block): Item {
  const { fn, body, inlined } = callee;
  const incoming = { hint: 'item', type, nullable, place: [`a row of ${fn.name}`] };
  const isPasted = fn.isGenerator && inlined && body.kind === 'body';
  if (isPasted && type.kind === 'struct' && yieldedValues(body.code).every((value) => spells(value, type))) {
    const names = type.fields.map(({ name }) => name);
    const fields = names.map((name) => block.let(`raw ${name}`, constant(null)));
    return {
      set: (item) => assignFields(item, names, fields),
      take: (within, isAbsent) => structFromJs(within, incoming, isAbsent, () => fields),
    };
  }
  const raw = block.let('raw item', constant(null));
  return {
    set: (item) => statements`${raw} = ${item};`,
    take: (within, isAbsent) =>
      valueUnlessNull(within, 'item', type, isAbsent, (present) => fromJs(present, raw, incoming)),
  };
}

export const flatMap: Operator<FlatMap> = (plan, generator, consume) => {
  const { callee, columns, outer } = plan;
  generator.produce(plan.input, (block, row) => {
    const { names } = block.program;
    const { isSkipped, passed } = nullGuard(
      callee,
      plan.args.map((arg) => row.held(block, arg)),
    );
    const item = declareItem(plan, block);
    const isAbsent = outer ? block.let('is absent', constant(true)) : undefined;
    block.loop.multipliesRows = true;
    const rest = block.nested((inner) => {
      const value = item.take(inner, isAbsent);
      const fields = fieldsAtHand(value)?.map((field) => ({
        ...field,
        isNull: joined('||', [value.isNull, field.isNull]),
      }));
      (fields ?? [value]).forEach((field, at) => row.set(inner, columns[at], field));
      consume(inner, row);
    });
    // In it, `continue` drops only the item.
    const passOn = statements`do { ${rest} } while (false);`;

    // The rest of the loop runs inside the function's `try`, and its errors are not the function's.
    block.unless(isSkipped, (present) => {
      const isOwn = present.let('is own', constant(true));
      const onItem = (value: Expression): Statement[] =>
        statements`${item.set(value)}; ${isAbsent ? statements`${isAbsent} = false;` : []}; ${isOwn} = false; ${passOn}; ${isOwn} = true;`;
      const invocation = new Invocation(callee, passed);
      const isPasted = callee.fn.isGenerator && callee.inlined;
      const rows = isPasted
        ? undefined
        : present.const('items', js`rowsOf(${invocation.result(present, 'returned')}, ${callee.fn.name})`);
      const body = present.nested((inner) => {
        const each = names.fresh('item');
        if (rows) inner.add`for (const ${each} of ${rows}) { ${onItem(each)} }`;
        else invocation.pasted(inner)?.run((value) => (isNullish(value) ? [] : [evaluate(value)]), onItem);
      });
      const error = names.fresh('error');
      present.add`try { ${body} } catch (${error}) { throw ${isOwn} ? ${invocation.failure(error)} : ${error}; }`;
    });
    if (isAbsent) block.add`if (${isAbsent}) { ${passOn} }`;
  });
};
