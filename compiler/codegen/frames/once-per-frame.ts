import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { constant, joined } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import { fromSlot, slotFor, toSlot } from '../../functions/aggregates/parts.ts';
import type { Attribute } from '../../ir/expression.ts';
import type { Span } from './bounds.ts';
import type { Cursor } from './cursor.ts';

/** Computes a column only when its frame has moved, as between partitions or between sets of peers. */
export function oncePerFrame(
  cursor: Cursor,
  spans: readonly Span[],
  { name, type }: Attribute,
  compute: (block: Block) => Value,
): Value {
  const { block } = cursor;
  const bounds = spans.flatMap(({ start, end }) => [start, end]);
  const previous = bounds.map(() => cursor.pointer('previous', -1));
  const { storage, first } = slotFor(name, type);
  const kept = block.loop.carried(name, constant(first), storage);
  let isNull: Expression | undefined;
  const isSame = joined(
    '&&',
    bounds.map((bound, at) => js`${bound} === ${previous[at]}`),
  );
  block.unless(isSame, (moved) => {
    bounds.forEach((bound, at) => moved.add`${previous[at]} = ${bound};`);
    const value = compute(moved);
    moved.add`${kept} = ${toSlot(value)};`;
    if (!value.isNull) return;
    const flag = cursor.pointer(`${name} is null`);
    moved.add`${flag} = ${value.isNull} ? 1 : 0;`;
    isNull = js`${flag} === 1`;
  });
  return { ...fromSlot(kept, type), isNull };
}
