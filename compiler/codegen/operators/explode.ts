import { elementValue } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import type { Explode } from '../../ir/plan.ts';
import type { Operator } from '../generator.ts';

export const explode: Operator<Explode> = ({ input, array, position, element, outer }, generator, consume) => {
  generator.produce(input, (block, row) => {
    const { code, isNull } = row.held(block, array, 'elements');
    const length = block.const('length', isNull ? js`${isNull} ? 0 : ${code}.length` : js`${code}.length`);
    const at = block.program.names.fresh(position.name);
    block.loop.multipliesRows = true;
    const body = block.nested((inner) => {
      const absent = outer ? js`${length} === 0` : undefined;
      row.set(inner, position, { type: position.type, code: at, isNull: absent });
      row.define(element, (within) =>
        within.unlessNull(element.name, element.type, absent, (present) =>
          elementValue(present, js`${code}[${at}]`, element.type, element.nullable),
        ),
      );
      consume(inner, row);
    });
    block.add`for (let ${at} = 0; ${at} < ${outer ? js`Math.max(${length}, 1)` : length}; ${at}++) { ${body} }`;
  });
};
