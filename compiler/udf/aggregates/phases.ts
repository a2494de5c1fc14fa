import { js } from '../../emit/template.ts';
import type { AggregateFunction } from '../../functions/definition.ts';
import type { FunctionColumn } from '../../ir/expression.ts';

/**
 * One half of an aggregate whose rows lie on several machines. The `partial` half gives its slots as an array, and the
 * `final` half takes such arrays, followed by the settings, and merges them.
 */
export function inPhase(
  whole: AggregateFunction,
  { half, of }: NonNullable<FunctionColumn['phase']>,
): AggregateFunction {
  return {
    ...whole,
    settings: half === 'partial' ? whole.settings : whole.settings?.map((_, at) => at + 1),
    accumulator({ column }, _, settings) {
      const own = whole.accumulator(of, true, settings);
      if (half === 'partial')
        return { ...own, value: (block, state) => ({ type: column.type, code: block.const('slots', js`[${state}]`) }) };
      return {
        ...own,
        seesNulls: false,
        add: (block, state, [{ code }]) =>
          own.merge(
            block,
            state,
            own.slots.map(({ hint }, at) => block.let(hint, js`${code}[${at}]`)),
          ),
      };
    },
  };
}
