import { types } from '../../runtime/types.ts';
import { equal } from '../emit/compare.ts';
import { joined } from '../emit/nodes.ts';
import { anyNull, isTrue } from '../emit/value.ts';
import { casts, converted } from './cast.ts';
import { comparison } from './comparison.ts';
import { conditional } from './conditional.ts';
import type { ScalarFunction } from './definition.ts';
import { memberOf, named } from './family.ts';

/** The values are compared in their common type, and the first keeps its own. */
const nullif: ScalarFunction = {
  kind: 'scalar',
  name: 'nullif',
  takes: 'two values of one kind',
  arity: [2, 2],
  resolve(args, use) {
    const [value] = args;
    const test = memberOf(comparison, '=').resolve(args, use);
    if (!test) return undefined;
    const target = test.params[1];
    const throws = test.throws === true || memberOf(casts, 'cast').resolve([value], { target })?.throws === true;
    return { params: [value.type, target], type: value.type, nullable: true, throws };
  },
  emit(site) {
    const [value, other] = [site.argument(0), site.argument(1)];
    const own = converted(value, other.type, site);
    const isSame = isTrue({ type: types.boolean, code: equal(own, other), isNull: anyNull([own, other]) });
    const isNull = site.block.const(`${site.hint} is null`, joined('||', [value.isNull, isSame]) ?? isSame);
    return { type: value.type, code: value.code, isNull, narrow: value.narrow };
  },
};

export const shortConditionals: readonly ScalarFunction[] = [
  {
    ...memberOf(conditional, 'when'),
    name: 'if',
    arity: [3, 3],
    takes: 'a boolean, and two values of one kind',
    spell: (args) => `(IF(${args.join(', ')}))`,
  },
  ...named<ScalarFunction>(
    { ...memberOf(conditional, 'coalesce'), arity: [2, 2], takes: 'two values of one kind' },
    'ifnull',
    'nvl',
  ),
  nullif,
];
