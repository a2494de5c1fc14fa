import type { Expression } from 'estree';
import { type DataType, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { presentOf, zoneOf } from '../../emit/time.ts';
import { orNull } from '../../emit/value.ts';
import { nullPropagating, type ScalarFunction } from '../definition.ts';

/** Reads constant text, which may be a word such as `today`. The analyzer passes a literal only if it is a time. */
function timeOfText(type: DataType, read: () => Expression): ScalarFunction {
  return {
    kind: 'scalar',
    name: `${type.kind} of`,
    takes: 'constant text',
    arity: [1, 1],
    resolve: ([{ kind }]) => ({
      params: [types.string],
      type,
      nullable: kind !== 'literal',
      throws: kind !== 'literal',
    }),
    emit: nullPropagating(([text], { block, call }) => {
      const time = js`${read()}(${text.code}, ${zoneOf(block)}, ${presentOf(block)})`;
      return call.nullable ? orNull(block.const(type.kind, time), type) : block.program.state(type.kind, time);
    }),
  };
}

export const dateConstant = timeOfText(types.date, () => js`dateConstant`);

export const timestampConstant = timeOfText(types.timestamp, () => js`timestampConstant`);
