import { type DataType, isHeldAsObject, type MapType, mapType, types } from '../../../runtime/types.ts';
import { elementValue } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import type { Use } from '../definition.ts';
import type { Described } from '../description.ts';
import { valueAtKey } from '../extract.ts';
import { takesAs } from '../simple.ts';
import { isIntegral } from '../type-rules.ts';
import { asArray, asMap, collectionFunction, isCount, widerType } from './collection-function.ts';

// Sizes of arrays and maps, and single parts of them.

/** The types to which a map and a key are brought, for the key to be looked up. */
function keyed(base: DataType, sought: DataType, use: Use): [MapType, DataType] | undefined {
  const map = asMap(base);
  const key = map && widerType([map.key, sought], use);
  return key && [mapType(key, map.value, map.valueContainsNull), key];
}

const size = collectionFunction({
  name: 'size',
  aliases: ['cardinality'],
  takes: 'an array or a map',
  params: { collection: 'readonly unknown[] | ReadonlyMap<unknown, unknown>' },
  returns: 'int!',
  about: 'The number of elements of an array, or of entries of a map. It is -1 for null.',
  example: ['size(array(7, NULL))', '2'],
  strict: [],
  resolve: ([{ type }]) => (asArray(type) ?? asMap(type)) && { params: [type], type: types.int },
  emit(_, { argument }) {
    const { type, code, isNull } = argument(0);
    const count =
      type.kind === 'unknown'
        ? js`sizeOfUnknown(${code})`
        : type.kind === 'map'
          ? js`${code}.size`
          : js`${code}.length`;
    return isNull ? js`${isNull} ? -1 : ${count}` : count;
  },
});

const arraySize = collectionFunction({
  name: 'array_size',
  takes: 'an array',
  params: { array: 'array' },
  returns: 'int',
  about: 'The number of elements. Unlike `size`, it is null for null.',
  example: ['array_size(array(7, NULL))', '2'],
  resolve: ([{ type }]) => ({ params: [asArray(type)], type: types.int }),
  emit: ([array]) => js`${array.code}.length`,
});

const get = collectionFunction({
  name: 'get',
  takes: 'an array and an index',
  params: { array: 'array', index: 'int' },
  returns: 'ElementOf<$array>?',
  about: 'The element at `index`, counted from 0; null if there is none.',
  example: ["get(array('x', 'y'), 1)", 'y'],
  resolve([base, index], use) {
    const array = base.type.kind !== 'null' && takesAs(index.type, types.int, use) && asArray(base.type);
    return array && { params: [array, types.int], type: array.element, nullable: true };
  },
  emit: ([array, index], { block, call }) => elementValue(block, js`${array.code}[${index.code}]`, call.type, true),
});

const elementAt = collectionFunction({
  name: 'element_at',
  aliases: ['try_element_at'],
  takes: 'an array and an int, or a map and a key',
  params: { collection: 'readonly unknown[] | ReadonlyMap<unknown, unknown>', key: 'any' },
  constants: ['key'],
  returns: 'ItemOf<$collection>?',
  about:
    "A map's value for a key, or an array's element at a position counted from 1, or from the end if it is negative. It is null if there is none, and position 0 is an error.",
  example: ["element_at(array('x', 'y', 'z'), -1)", 'z'],
  resolve([base, key], use) {
    if (base.type.kind === 'null') return undefined;
    const array = base.type.kind !== 'unknown' || isIntegral(key.type) ? asArray(base.type) : undefined;
    if (array) {
      const throws = key.kind !== 'literal' || Number(key.value) === 0 || key.type.kind !== 'int';
      return isCount(key.type, use) && { params: [array, types.int], type: array.element, nullable: true, throws };
    }
    const params = keyed(base.type, key.type, use);
    return params && { params, type: params[0].value, nullable: true };
  },
  emit([base, key], { block, call }) {
    const found = base.type.kind === 'map' ? valueAtKey(base, key) : js`arrayElementAt(${base.code}, ${key.code})`;
    return elementValue(block, found, call.type, true);
  },
});

const mapContainsKey = collectionFunction({
  name: 'map_contains_key',
  takes: 'a map and a key',
  params: { map: 'map', key: 'any' },
  constants: ['key'],
  returns: 'boolean',
  about: 'Whether the map has the key.',
  example: ["map_contains_key(map('tea', NULL), 'tea')", 'true'],
  resolve([base, key], use) {
    const params = base.type.kind !== 'null' && key.type.kind !== 'null' && keyed(base.type, key.type, use);
    return params && { params, type: types.boolean };
  },
  emit: ([map, key]) =>
    isHeldAsObject(key.type)
      ? js`arrayPosition([...${map.code}.keys()], ${key.code}, true) > 0`
      : js`${map.code}.has(${key.code})`,
});

export const access: readonly Described[] = [size, arraySize, get, elementAt, mapContainsKey];
