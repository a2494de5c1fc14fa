import type { Expression } from 'estree';
import type { Block } from '../emit/block.ts';
import { js } from '../emit/template.ts';
import type { Slot } from '../functions/definition.ts';
import type { Constant } from '../ir/expression.ts';

type Storage = Slot['storage'];

export type StateArrays = ReadonlyMap<Storage, Expression>;

/** Many states in two arrays, one of numbers and one of other values, with each state's slots side by side. */
export class StateLayout {
  readonly #slots: readonly Slot[];

  constructor(slots: readonly Slot[]) {
    this.#slots = slots;
  }

  /** What a new state holds in one of the arrays. */
  firsts(storage: Storage): Constant[] {
    return this.#in(storage).map(({ first }) => first);
  }

  /** Names the arrays that have any slot. */
  declare(name: (storage: Storage, hint: string, stride: number) => Expression): StateArrays {
    const used = (['number', 'object'] as const).filter((storage) => this.#in(storage).length > 0);
    return new Map(
      used.map((storage) => {
        const slots = this.#in(storage);
        return [storage, name(storage, slots.length === 1 ? `${slots[0].hint} state` : `${storage}s`, slots.length)];
      }),
    );
  }

  /** The slots of the state with this index. */
  at(block: Block, arrays: StateArrays, index: Expression): Expression[] {
    const cells = new Map<Slot, Expression>();
    for (const [storage, array] of arrays) {
      const slots = this.#in(storage);
      const base = slots.length === 1 ? index : block.const('at', js`Math.imul(${index}, ${slots.length})`);
      slots.forEach((slot, offset) =>
        cells.set(slot, offset === 0 ? js`${array}[${base}]` : js`${array}[${base} + ${offset} | 0]`),
      );
    }
    return this.#slots.map((slot) => cells.get(slot) as Expression);
  }

  #in(storage: Storage): Slot[] {
    return this.#slots.filter((slot) => slot.storage === storage);
  }
}
