import type { Identifier } from 'estree';
import { types } from '../../runtime/types.ts';
import { joined } from '../emit/nodes.ts';
import type { Program } from '../emit/program.ts';
import { js } from '../emit/template.ts';
import type { Literal } from '../ir/expression.ts';
import type { ScalarFunction } from './definition.ts';

/** The object whose `bits` a join sets once it holds its rows. */
export function keyFilterState(program: Program, id: number): Identifier {
  return program.once(`key filter ${id}`, () => program.state('key filter', js`{ bits: null }`));
}

/** False only for a key that the join with this number does not hold. See `keyBits`. */
export const mayMatch: ScalarFunction = {
  kind: 'scalar',
  name: 'may match',
  takes: 'a key and the number of a filter',
  arity: [2, 2],
  resolve: ([key]) => ({ params: [key.type, types.int], type: types.boolean, nullable: false }),
  emit({ block: { loop, program }, call, argument }) {
    const filter = keyFilterState(program, Number((call.args[1] as Literal).value));
    const bits = loop.constant('key bits', js`${filter}.bits`);
    const mask = loop.constant('key mask', js`${filter}.bits.length - 1`);
    const { code, isNull } = argument(0);
    const isSet = js`(${bits}[(${code} >> 5) & ${mask}] >> ${code} & 1) === 1`;
    return { type: types.boolean, code: joined('||', [isNull, isSet]) ?? isSet };
  },
};
