import { containsKind, types } from '../../../runtime/types.ts';
import { compare, type Inequality } from '../../emit/compare.ts';
import { joined } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { isTrue, type Value } from '../../emit/value.ts';
import type { ScalarFunction } from '../definition.ts';
import { commonType, isOrdered } from '../type-rules.ts';

/** The argument that beats all the others, passing over nulls. Of equal ones it is the first. */
export function extreme(name: string, beats: Inequality): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'two or more values of one kind',
    arity: [2, Infinity],
    resolve(args) {
      const type = commonType(args.map((arg) => arg.type));
      // Unlike in CASE, nothing becomes text here.
      const isMixed = type?.kind === 'string' && args.some((arg) => arg.type.kind === 'date');
      if (!type || isMixed || !isOrdered(type)) return undefined;
      const nullable = args.every((arg) => arg.nullable);
      return { params: args.map(() => type), type, nullable, throws: containsKind(type, 'unknown') };
    },
    emit: ({ argument, block, call, hint }) =>
      call.args
        .map((_, at) => argument(at))
        .reduce((best, next): Value => {
          const isBetter = compare(next, beats, best);
          const code = joined('||', [best.isNull, isBetter]) ?? isBetter;
          const wins = isTrue({ type: types.boolean, code, isNull: next.isNull });
          return block.hold(hint, {
            type: call.type,
            code: js`${wins} ? ${next.code} : ${best.code}`,
            isNull: best.isNull && next.isNull && js`${best.isNull} && ${next.isNull}`,
            narrow: best.narrow && next.narrow,
          });
        }),
  };
}
