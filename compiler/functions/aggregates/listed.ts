import type { Expression, Identifier } from 'estree';
import { asElement } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { orNull } from '../../emit/value.ts';
import type { FunctionColumn } from '../../ir/expression.ts';
import type { Accumulator, Settings } from '../definition.ts';
import { numberSlot } from './parts.ts';

/** Computes a result, or null, from an array that starts with `count` numbers and from the settings. */
type Finish = (numbers: Expression, count: Expression, settings: readonly Expression[]) => Expression;

/** The accumulator of a group's aggregate that needs all its numbers. They lie in `NumberLists`, which all groups share. */
export function listed(
  { column: { name, type, nullable } }: FunctionColumn,
  settings: Settings,
  finish: Finish,
): Accumulator {
  let lists: Identifier | undefined;
  return {
    slots: [numberSlot(`${name} next`), numberSlot(`${name} end`)],
    holds: 'summaries',
    keepsRows: true,
    add(block, [next, end], [{ code }]) {
      lists ??= block.program.state(`${name} lists`, js`new NumberLists()`);
      const place = block.let('place', js`${next} | 0`);
      block.add`if (${place} === ${end}) { ${place} = ${lists}.grow(${place}); ${end} = ${lists}.end; }
      ${lists}.put(${place}, ${code});
      ${next} = ${place} + 1;`;
    },
    merge() {
      throw new Error('The lists of groups are never merged. This is a bug in fuseframe.');
    },
    value(block, state) {
      const places = state.map((place) => js`${place} | 0`);
      const [numbers, count] = [js`${lists ?? null}.gather(${places})`, js`${lists ?? null}.count(${places})`];
      const code = block.const(name, finish(numbers, count, settings(block).map(asElement)));
      return nullable ? orNull(code, type) : { type, code };
    },
  };
}
