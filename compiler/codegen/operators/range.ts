import { isInt } from '../../../runtime/values/accept.ts';
import { js } from '../../emit/template.ts';
import type { Range } from '../../ir/plan.ts';
import type { Operator } from '../generator.ts';

export const range: Operator<Range> = ({ column, start, step, count }, generator, consume) => {
  generator.run('scan range', js`ranges(${count})`, (block, row) => {
    const code = start === 0 && step === 1 ? js`i` : js`${start} + i * ${step}`;
    const narrow = isInt(start) && isInt(start + (count - 1) * step);
    row.define(column, (within) => ({ type: column.type, code: within.atom(column.name, code), narrow }));
    consume(block, row);
  });
};
