import { type ArrayType, arrayType, type DataType, structType, types } from '../../../runtime/types.ts';
import { asElement } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { orNull } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import { nullPropagating, type Signature, type Use } from '../definition.ts';
import type { Described } from '../description.ts';
import type { Overload } from '../overloads.ts';
import { takesAs } from '../simple.ts';
import { commonType, isText } from '../type-rules.ts';
import { asArray, collectionFunction, isCount, widerType } from './collection-function.ts';

// Arrays made from other arrays, by position.

/** An array and a value, brought to one type of element. */
export function withElement(base: Expr, value: Expr, use: Use): [ArrayType, DataType] | undefined {
  const array = base.type.kind === 'null' ? undefined : asArray(base.type);
  const element = array && widerType([array.element, value.type], use);
  return element && [arrayType(element, array.containsNull), element];
}

function extended([base, value]: readonly Expr[], use: Use): Signature | undefined {
  const params = withElement(base, value, use);
  return params && { params, type: arrayType(params[1], params[0].containsNull || value.nullable) };
}

const EXTENDED = '(ElementOf<$array> | AsPart<ValuesIn<A1, true>>)[] | NullOf<ValuesIn<A0, false>>!';

const append = collectionFunction({
  name: 'array_append',
  takes: 'an array and an element',
  params: { array: 'array', element: 'any' },
  constants: ['element'],
  returns: EXTENDED,
  about: 'The array with one more element at its end, which may be null.',
  example: ['array_append(array(4, 5), 6)', '[4, 5, 6]'],
  strict: [0],
  resolve: extended,
  emit: ([array], { block, argument }) => js`[...${array.code}, ${asElement(argument(1, block))}]`,
});

const prepend = collectionFunction({
  name: 'array_prepend',
  takes: 'an array and an element',
  params: { array: 'array', element: 'any' },
  constants: ['element'],
  returns: EXTENDED,
  about: 'The array with one more element at its start, which may be null.',
  example: ['array_prepend(array(4, 5), 3)', '[3, 4, 5]'],
  strict: [0],
  resolve: extended,
  emit: ([array], { block, argument }) => js`[${asElement(argument(1, block))}, ...${array.code}]`,
});

const insert = collectionFunction({
  name: 'array_insert',
  takes: 'an array, an int and an element',
  params: { array: 'array', position: 'int', element: 'any' },
  constants: ['element'],
  returns: '(ElementOf<$array> | AsPart<$element> | null)[] | NullOf<ValuesIn<A0 | A1, false>>!',
  about:
    'The array with an element put at `position`, counted from 1, or from the end if it is negative. Any gap is filled with nulls.',
  example: ['array_insert(array(4, 5), 4, 7)', '[4, 5, null, 7]'],
  strict: [0, 1],
  resolve([base, position, value], use) {
    const found = isCount(position.type, use) && withElement(base, value, use);
    return found && { params: [found[0], types.int, found[1]], type: arrayType(found[1]), throws: true };
  },
  emit: ([array, position], { block, argument }) =>
    js`arrayInsert(${array.code}, ${position.code}, ${asElement(argument(2, block))})`,
});

const repeat = collectionFunction({
  name: 'array_repeat',
  takes: 'an element and an int',
  params: { element: 'any', count: 'int' },
  returns: 'AsPart<ValuesIn<A0, false>>[] | NullOf<ValuesIn<A1, false>>!',
  about: 'An array of `count` times the element.',
  example: ["array_repeat('ho', 3)", '[ho, ho, ho]'],
  strict: [1],
  resolve: ([{ type, nullable }, count], use) =>
    isCount(count.type, use) && { params: [type, types.int], type: arrayType(type, nullable), throws: true },
  emit: ([count], { block, argument }) => js`arrayRepeat(${asElement(argument(0, block))}, ${count.code})`,
});

const compact = collectionFunction({
  name: 'array_compact',
  takes: 'an array',
  params: { array: 'array' },
  returns: 'Present<ElementOf<$array>>[]',
  about: 'The array without its nulls.',
  example: ['array_compact(array(4, NULL, 6))', '[4, 6]'],
  resolve([{ type }]) {
    const array = asArray(type);
    return array && { params: [array], type: arrayType(array.element, false) };
  },
  emit: ([array]) => js`arrayCompact(${array.code})`,
});

const slice = collectionFunction({
  name: 'slice',
  takes: 'an array, a start and a length',
  params: { array: 'array', start: 'int', length: 'int' },
  returns: 'ElementOf<$array>[]',
  about: 'Up to `length` elements from `start`, which is counted from 1, or from the end if it is negative.',
  example: ['slice(array(4, 5, 6, 7), -3, 2)', '[5, 6]'],
  resolve([base, ...bounds], use) {
    const type = bounds.every((bound) => takesAs(bound.type, types.int, use)) && asArray(base.type);
    return type && { params: [type, types.int, types.int], type, throws: true };
  },
  emit: ([array, start, length]) => js`arraySlice(${array.code}, ${start.code}, ${length.code})`,
});

const flatten = collectionFunction({
  name: 'flatten',
  takes: 'an array of arrays',
  params: { arrays: 'readonly (readonly unknown[] | null)[]' },
  returns: 'ElementOf<Present<ElementOf<$arrays>>>[] | NullOf<ElementOf<$arrays>>',
  about: 'The elements of all the arrays, in one; null if any of the arrays is.',
  example: ['flatten(array(array(4), array(5, 6)))', '[4, 5, 6]'],
  resolve([base]) {
    const outer = asArray(base.type);
    const type = outer && outer.element.kind !== 'null' && asArray(outer.element);
    return type && { params: [arrayType(type, outer.containsNull)], type, nullable: outer.containsNull };
  },
  emit([arrays], { block, call, hint }) {
    const code = js`arrayFlatten(${arrays.code})`;
    return (arrays.type as ArrayType).containsNull ? orNull(block.const(hint, code), call.type) : code;
  },
});

const zip = collectionFunction({
  name: 'arrays_zip',
  takes: 'arrays',
  params: { '...arrays': 'array' },
  returns: 'Record<string, unknown>[]',
  about:
    'An array of structs, each with the elements at one position, and nulls for a shorter array. A field has the name of its column, or else its number from 0.',
  example: ["arrays_zip(array(4, 5), array('x'))", '[{4, x}, {5, null}]'],
  namesFields: true,
  resolve(args, { labels }) {
    const params = args.map(({ type }) => asArray(type));
    const fields = params.map((array, at) => ({
      name: labels?.[at] ?? String(at),
      type: array?.element ?? types.null,
      nullable: true,
    }));
    return { params, type: arrayType(structType(fields), false) };
  },
  emit: (arrays) => js`arraysZip([${arrays.map(({ code }) => code)}])`,
});

const join = collectionFunction({
  name: 'array_join',
  takes: 'an array of strings, a separator, and perhaps a string for nulls',
  params: { array: 'readonly (string | null)[]', separator: 'string', 'forNull?': 'string' },
  constants: ['separator', 'forNull'],
  returns: 'string',
  about: 'The elements with a separator between them. Nulls are left out, unless `forNull` stands for them.',
  example: ["array_join(array('x', NULL, 'z'), '-', '?')", 'x-?-z'],
  resolve([base, ...texts], use) {
    const array = asArray(base.type);
    if (!array || !takesAs(array.element, types.string, use) || !texts.every(isText)) return undefined;
    return {
      params: [arrayType(types.string, array.containsNull), ...texts.map(() => types.string)],
      type: types.string,
    };
  },
  emit: (args) => js`arrayJoin(${args.map(({ code }) => code)})`,
});

const reverse = collectionFunction({
  name: 'reverse',
  takes: 'an array, a string or binary',
  params: { value: 'string | Uint8Array | readonly unknown[]' },
  returns: 'Widened<$value>',
  about: 'The elements of an array, the characters of a string or the bytes of a binary value, in the opposite order.',
  example: ["reverse('stressed')", 'desserts'],
  resolve([{ type }], use) {
    if (type.kind === 'array' || type.kind === 'binary') return { params: [type], type };
    return takesAs(type, types.string, use) && { params: [types.string], type: types.string };
  },
  emit: ([{ type, code }]) => (type.kind === 'array' ? js`${code}.toReversed()` : js`[...${code}].reverse().join('')`),
});

/** The form of `concat` for arrays. */
export const concatArrays: Overload = {
  resolve(args, { isSql }) {
    const arrays = args.flatMap(({ type }) => (type.kind === 'null' ? [] : (asArray(type) ?? [])));
    const fits = arrays.length === args.length && args.some(({ type }) => type.kind === 'array');
    const type = fits ? commonType(arrays, isSql) : undefined;
    return type && { params: args.map(() => type), type };
  },
  emit: nullPropagating(([first, ...rest]) => js`${first.code}.concat(${rest.map(({ code }) => code)})`),
};

export const arrays: readonly Described[] = [
  append,
  prepend,
  insert,
  repeat,
  compact,
  slice,
  flatten,
  zip,
  join,
  reverse,
];
