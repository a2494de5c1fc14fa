import type { Expression } from 'estree';
import { type DataType, isHeldAsBigInt, isHeldAsObject, isHeldAsString, types } from '../../../runtime/types.ts';
import { joined } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { type Value, zeroOf } from '../../emit/value.ts';
import type { Constant, Expr } from '../../ir/expression.ts';
import type { Accumulator, Slot, Use } from '../definition.ts';
import { arithmeticType } from '../type-rules.ts';
import { isHeldAsInt } from '../whole-numbers.ts';

// What accumulators are put together from.

export type State = readonly Expression[];

export function numberSlot(hint: string, first: Constant = 0): Slot {
  return { hint, storage: 'number', first };
}

export function objectSlot(hint: string, first: Constant = null): Slot {
  return { hint, storage: 'object', first };
}

export function fitsNumberSlot(type: DataType): boolean {
  return !(isHeldAsString(type) || isHeldAsBigInt(type) || isHeldAsObject(type));
}

/** A slot for any one value of a type. */
export function slotFor(hint: string, type: DataType): Slot {
  return fitsNumberSlot(type) ? numberSlot(hint) : objectSlot(hint);
}

export function toSlot({ type, code }: Value): Expression {
  return type.kind === 'boolean' ? js`+${code}` : code;
}

export function fromSlot(slot: Expression, type: DataType): Value {
  if (type.kind === 'boolean') return { type, code: js`${slot} === 1` };
  if (isHeldAsInt(type)) return { type, code: js`${slot} | 0` };
  return { type, code: fitsNumberSlot(type) || isHeldAsObject(type) ? slot : js`${slot} ?? ${zeroOf(type)}` };
}

/** A double for each argument, if they can all be read as one. */
export function asDoubles(args: readonly Expr[], { isSql }: Use): DataType[] | undefined {
  return args.every(({ type }) => arithmeticType([type], isSql)) ? args.map(() => types.double) : undefined;
}

/** Has `remove`, if there is one, lower the count in a slot as well. */
function counted(remove: Accumulator['remove'], slot: number): Accumulator['remove'] {
  return (
    remove &&
    ((block, state, args): void => {
      remove(block, state, args);
      block.add`${state[slot]}--;`;
    })
  );
}

/** Makes an accumulator give null until it has had a row, at the cost of a slot. */
export function nullWhenEmpty(inner: Accumulator, hint: string, mayBeEmpty: boolean): Accumulator {
  if (!mayBeEmpty) return inner;
  const rows = inner.slots.length;
  return {
    slots: [...inner.slots, numberSlot(`${hint} rows`)],
    add(block, state, args, headroom) {
      inner.add(block, state, args, headroom);
      block.add`${state[rows]}++;`;
    },
    remove: counted(inner.remove, rows),
    merge(block, state, later) {
      block.unless(js`${later[rows]} === 0`, (present) => {
        inner.merge(present, state, later);
        present.add`${state[rows]} += ${later[rows]};`;
      });
    },
    value(block, state) {
      const value = inner.value(block, state);
      return { ...value, isNull: joined('||', [js`${state[rows]} === 0`, value.isNull]) };
    },
  };
}

/** Adds a last slot that counts the rows. */
export function withCount(inner: Omit<Accumulator, 'value'>, hint: string): Omit<Accumulator, 'value'> {
  const rows = inner.slots.length;
  return {
    slots: [...inner.slots, numberSlot(`${hint} count`)],
    add(block, state, args) {
      inner.add(block, state, args);
      block.add`${state[rows]}++;`;
    },
    remove: counted(inner.remove, rows),
    merge(block, state, later) {
      inner.merge(block, state, later);
      block.add`${state[rows]} += ${later[rows]};`;
    },
  };
}
