import { type ArrayType, types } from '../../../runtime/types.ts';
import { asElement, elementValue } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { PARAMETER_TEXT } from '../../ir/lambdas.ts';
import type { Described, Description } from '../description.ts';
import { withDefaults } from '../spelling.ts';
import { isCondition, isIntegral, isOrdered } from '../type-rules.ts';
import { asArray, collectionFunction, isCount, orderOf } from './collection-function.ts';
import { elementField, lambdaText, spellWithLambdas } from './lambdas.ts';

// The order of an array's elements.

function extreme(name: string, sign: number, description: Pick<Description, 'about' | 'example'>): Described {
  return collectionFunction({
    ...description,
    name,
    takes: 'an array with no map in it',
    params: { array: 'array' },
    returns: 'ElementOf<$array>?',
    resolve([{ type }]) {
      const array = isOrdered(type) && asArray(type);
      return array && { params: [array], type: array.element, nullable: true };
    },
    emit: ([array], { block, call }) =>
      elementValue(block, js`arrayExtreme(${array.code}, ${orderOf(array)}, ${sign})`, call.type, true),
  });
}

const min = extreme('array_min', 1, {
  about: 'The least element that is not null; null if there is none.',
  example: ['array_min(array(5, NULL, 4))', '4'],
});

const max = extreme('array_max', -1, {
  about: 'The greatest element that is not null; null if there is none. NaN is greater than every number.',
  example: ['array_max(array(5, NULL, 4))', '5'],
});

const sortArray = collectionFunction({
  name: 'sort_array',
  takes: 'an array with no map in it, and perhaps a boolean',
  params: { array: 'array', 'ascending?': 'boolean' },
  returns: 'ElementOf<$array>[]',
  about: 'The array in ascending order with nulls first, or if `ascending` is false the other way round.',
  example: ['sort_array(array(5, NULL, 6), false)', '[6, 5, null]'],
  spell: withDefaults('', 'true'),
  resolve([base, ...flags]) {
    const type = isOrdered(base.type) && flags.every((flag) => isCondition(flag.type)) && asArray(base.type);
    return type && { params: [type, ...flags.map(() => types.boolean)], type };
  },
  emit([array, ...flags]) {
    const ascending = flags.at(0)?.code ?? true;
    return js`arraySorted(${array.code}, ${orderOf(array)}, ${ascending}, ${ascending})`;
  },
});

/** The comparator that Spark writes in a column's name where none is given. */
function defaultComparator(): string {
  const isNull = `(${PARAMETER_TEXT} IS NULL)`;
  const [less, greater] = ['<', '>'].map((operator) => `(${PARAMETER_TEXT} ${operator} ${PARAMETER_TEXT})`);
  const branches = [`(${isNull} AND ${isNull}), 0`, `${isNull}, 1`, `${isNull}, -1`, `${less}, -1`, `${greater}, 1`];
  return lambdaText(
    branches.reduceRight((otherwise, branch) => `(IF(${branch}, ${otherwise}))`, '0'),
    2,
  );
}

const arraySort = collectionFunction({
  name: 'array_sort',
  takes: 'an array with no map in it, or any array and a lambda that gives an int',
  params: { array: 'array', 'comparator?': 'lambda' },
  about:
    'The array in ascending order with nulls last, or in the order of `(a, b) -> int`, which is negative where `a` comes first.',
  example: ['array_sort(array(5, 6, 4), (a, b) -> b - a)', '[6, 5, 4]'],
  spell: (texts, args, name) =>
    spellWithLambdas(texts.length > 1 ? texts : [...texts, defaultComparator()], args, name),
  lambdas: {
    from: 1,
    parameters([{ type }]) {
      const array = asArray(type);
      return array && [[elementField('left', array), elementField('right', array)]];
    },
  },
  resolve(args, use) {
    const type = asArray(args[0].type);
    if (args.length === 1) return type && isOrdered(type) && { params: [type], type };
    // A difference of longs must keep its sign, so it is not narrowed.
    const order = args[1].type.kind === 'unknown' ? types.double : args[1].type;
    const fits = use.isSql ? order.kind === 'int' : isCount(order, use) || order.kind === 'double';
    return type && fits && { params: [type, order], type, throws: args[1].nullable };
  },
  emit([array], { block, call, apply }) {
    if (call.args.length === 1) return js`arraySorted(${array.code}, ${orderOf(array)}, true, false)`;
    const { element, containsNull } = array.type as ArrayType;
    const sort = block.const('sort', js`new AskingSort(${array.code})`);
    const body = block.nested((inner) => {
      const pair = [js`${sort}.left`, js`${sort}.right`].map((code) =>
        elementValue(inner, code, element, containsNull),
      );
      inner.add`${sort}.answer(${asElement(apply(1, inner, pair))});`;
    });
    block.add`while (${sort}.next()) { ${body} }`;
    return js`${sort}.elements`;
  },
});

const shuffle = collectionFunction({
  name: 'shuffle',
  takes: 'an array, and perhaps a constant whole number as the seed',
  params: { array: 'array', 'seed?': 'long' },
  returns: 'ElementOf<$array>[]',
  about: 'The elements in a random order. With a seed, it is the order that Spark draws for one partition.',
  example: ['shuffle(array(1, 2, 3, 4, 5), 7)', '[1, 2, 5, 3, 4]'],
  spell: ([array]) => `shuffle(${array})`,
  strict: [0],
  resolve([base, ...seeds]) {
    const type =
      seeds.every((seed) => seed.kind === 'literal' && (isIntegral(seed.type) || seed.value === null)) &&
      asArray(base.type);
    return type && { params: [type, ...seeds.map((seed) => seed.type)], type, volatile: true };
  },
  emit([array], { block, call, hint }) {
    const seed = call.args.at(1);
    const random =
      seed?.kind === 'literal'
        ? [block.program.state('random', js`new MersenneTwister(${BigInt(seed.value ?? 0)})`)]
        : [];
    return block.const(hint, js`arrayShuffle(${array.code}, ${random})`);
  },
});

export const order: readonly Described[] = [min, max, sortArray, arraySort, shuffle];
