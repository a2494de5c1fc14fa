import type { Expression } from 'estree';
import { type ArrayType, arrayType, type DataType, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { orNull } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import type { Use } from '../definition.ts';
import type { Described, Description } from '../description.ts';
import { isOrdered } from '../type-rules.ts';
import { withElement } from './arrays.ts';
import { asArray, byContent, collectionFunction, widerType } from './collection-function.ts';

// Arrays, searched and taken as sets. NaN equals NaN, -0 equals 0, and nested elements are equal if their parts are.

const SEARCH = {
  takes: 'an array, and a value like its elements that has no map in it',
  params: { array: 'array', value: 'any' },
  constants: ['value'],
} as const;

function searched([base, value]: readonly Expr[], use: Use): [ArrayType, DataType] | undefined {
  const params = withElement(base, value, use);
  return params && isOrdered(params[1]) ? params : undefined;
}

const contains = collectionFunction({
  ...SEARCH,
  name: 'array_contains',
  returns: 'boolean | NullOf<ElementOf<$array>>',
  about: 'Whether the value is an element. It is null if the value is not found and an element is null.',
  example: ['array_contains(array(4, 5), 5)', 'true'],
  resolve(args, use) {
    const params = args[1].type.kind !== 'null' && searched(args, use);
    return params && { params, type: types.boolean, nullable: params[0].containsNull };
  },
  emit([array, value], { block, hint }) {
    const test = byContent(array)
      ? js`arrayPosition(${array.code}, ${value.code}, true) > 0`
      : js`${array.code}.includes(${value.code})`;
    if (!(array.type as ArrayType).containsNull) return test;
    const found = block.const(hint, test);
    return { code: found, isNull: js`!${found} && ${array.code}.includes(null)` };
  },
});

const position = collectionFunction({
  ...SEARCH,
  name: 'array_position',
  returns: 'long',
  about: 'The position of the first element that equals the value, counted from 1; 0 if there is none.',
  example: ['array_position(array(4, 5, 5), 5)', '2'],
  resolve(args, use) {
    const params = searched(args, use);
    return params && { params, type: types.long };
  },
  emit: ([array, value]) => js`arrayPosition(${array.code}, ${value.code}, ${byContent(array)})`,
});

const remove = collectionFunction({
  ...SEARCH,
  name: 'array_remove',
  returns: 'ElementOf<$array>[]',
  about: 'The array without the elements that equal the value.',
  example: ['array_remove(array(4, 5, NULL, 4), 4)', '[5, null]'],
  resolve(args, use) {
    const params = searched(args, use);
    return params && { params, type: params[0] };
  },
  emit: ([array, value]) => js`arrayRemove(${array.code}, ${value.code}, ${byContent(array)})`,
});

const distinct = collectionFunction({
  name: 'array_distinct',
  takes: 'an array with no map in it',
  params: { array: 'array' },
  returns: 'ElementOf<$array>[]',
  about: 'The array with only the first of equal elements.',
  example: ['array_distinct(array(5, 4, 5, NULL, NULL))', '[5, 4, null]'],
  resolve([base]) {
    const type = isOrdered(base.type) && asArray(base.type);
    return type && { params: [type], type };
  },
  emit: ([array]) => js`arrayDistinct(${array.code}, ${byContent(array)})`,
});

const PAIR = {
  takes: 'two arrays of one kind, with no map in them',
  params: { left: 'array', right: 'array' },
} as const;

function paired(args: readonly Expr[], use: Use): ArrayType[] | undefined {
  const arrays = args.flatMap(({ type }) => (type.kind === 'null' ? [] : (asArray(type) ?? [])));
  const element = widerType(
    arrays.map((array) => array.element),
    use,
  );
  if (arrays.length < args.length || !element || !isOrdered(element)) return undefined;
  return arrays.map(({ containsNull }) => arrayType(element, containsNull));
}

function setOperation(
  name: string,
  run: Expression,
  keepsNull: (left: boolean, right: boolean) => boolean,
  description: Pick<Description, 'about' | 'example' | 'returns'>,
): Described {
  return collectionFunction({
    ...PAIR,
    ...description,
    name,
    resolve(args, use) {
      const params = paired(args, use);
      if (!params) return undefined;
      return { params, type: arrayType(params[0].element, keepsNull(params[0].containsNull, params[1].containsNull)) };
    },
    emit: ([left, right]) => js`${run}(${left.code}, ${right.code}, ${byContent(left)})`,
  });
}

const union = setOperation('array_union', js`arrayUnion`, (left, right) => left || right, {
  returns: 'ElementOf<$left | $right>[]',
  about: 'The elements that are in either array, once each.',
  example: ['array_union(array(4, 5, 4), array(6, 5))', '[4, 5, 6]'],
});

const intersect = setOperation('array_intersect', js`arrayIntersect`, (left, right) => left && right, {
  returns: 'ElementOf<$left>[]',
  about: 'The elements of `left` that are also in `right`, once each.',
  example: ['array_intersect(array(4, 5, 5), array(6, 5))', '[5]'],
});

const except = setOperation('array_except', js`arrayExcept`, (left) => left, {
  returns: 'ElementOf<$left>[]',
  about: 'The elements of `left` that are not in `right`, once each.',
  example: ['array_except(array(4, 5, 4), array(6, 5))', '[4]'],
});

const overlap = collectionFunction({
  ...PAIR,
  name: 'arrays_overlap',
  returns: 'boolean | NullOf<ElementOf<$left | $right>>',
  about: 'Whether the arrays share an element. If they do not, and neither is empty, a null element makes it null.',
  example: ['arrays_overlap(array(4, 5), array(6, 5))', 'true'],
  resolve(args, use) {
    const params = paired(args, use);
    return params && { params, type: types.boolean, nullable: params.some(({ containsNull }) => containsNull) };
  },
  emit([left, right], { block, call, hint }) {
    const code = js`arraysOverlap(${left.code}, ${right.code}, ${byContent(left)})`;
    return call.nullable ? orNull(block.const(hint, code), call.type) : code;
  },
});

export const sets: readonly Described[] = [contains, position, remove, distinct, union, intersect, except, overlap];
