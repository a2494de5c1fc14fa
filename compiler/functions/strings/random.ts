import { types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { requireFoldable } from '../constant-arguments.ts';
import type { ScalarFunction } from '../definition.ts';
import { described } from '../description.ts';
import { takesAs } from '../simple.ts';
import { isIntegral } from '../type-rules.ts';

export const randstr = described<ScalarFunction>(
  {
    kind: 'scalar',
    name: 'randstr',
    takes: 'a length, and perhaps a whole number as its seed',
    arity: [1, 2],
    resolve(args, use) {
      requireFoldable('randstr', 'arguments', args);
      const [length, ...seeds] = args.map(({ type }) => type);
      if (!takesAs(length, types.int, use) || !seeds.every((seed) => isIntegral(seed) || seed.kind === 'null'))
        return undefined;
      return { params: [types.int, ...seeds], type: types.string, nullable: false, throws: true, volatile: true };
    },
    emit({ block, call, hint, argument }) {
      const args = call.args
        .map((_, at) => argument(at))
        .map(({ code, isNull }) => (isNull ? js`${isNull} ? 0 : ${code}` : code));
      return {
        type: call.type,
        code: block.const(hint, js`${block.program.state('draw', js`randomTexts()`)}(${args})`),
      };
    },
  },
  {
    params: { length: 'int', 'seed?': 'long' },
    returns: 'string!',
    about: 'For each row, random letters and digits. With a seed, they are those that Spark draws for one partition.',
    example: ['randstr(10, 42)', 'pll6YOIJNn'],
  },
);
