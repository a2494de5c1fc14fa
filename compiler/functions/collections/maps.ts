import {
  arrayType,
  type ArrayType,
  type DataType,
  mapType,
  type MapType,
  partsOf,
  structType,
  types,
} from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { orNull } from '../../emit/value.ts';
import type { Described } from '../description.ts';
import { regexOf } from '../regex/searches.ts';
import { withDefaults } from '../spelling.ts';
import { commonType, isOrdered, isText } from '../type-rules.ts';
import { asArray, asMap, type CollectionFunction, collectionFunction } from './collection-function.ts';

// Maps to and from arrays.

function ofMap(typing: (map: MapType) => DataType): Pick<CollectionFunction, 'takes' | 'params' | 'resolve'> {
  return {
    takes: 'a map',
    params: { map: 'map' },
    resolve([{ type }]) {
      const map = asMap(type);
      return map && { params: [map], type: typing(map) };
    },
  };
}

const keys = collectionFunction({
  ...ofMap((map) => arrayType(map.key, false)),
  name: 'map_keys',
  returns: 'MapKeyOf<$map>[]',
  about: 'The keys of a map, in its order.',
  example: ["map_keys(map('tea', 3, 'milk', 1))", '[tea, milk]'],
  emit: ([map]) => js`[...${map.code}.keys()]`,
});

const values = collectionFunction({
  ...ofMap((map) => arrayType(map.value, map.valueContainsNull)),
  name: 'map_values',
  returns: 'MapValueOf<$map>[]',
  about: 'The values of a map, in its order.',
  example: ["map_values(map('tea', 3, 'milk', 1))", '[3, 1]'],
  emit: ([map]) => js`[...${map.code}.values()]`,
});

const entries = collectionFunction({
  ...ofMap((map) => arrayType(structType(partsOf(map)), false)),
  name: 'map_entries',
  returns: '{ key: MapKeyOf<$map>; value: MapValueOf<$map> }[]',
  about: 'A struct of `key` and `value` for each entry of a map.',
  example: ["map_entries(map('tea', 3))", '[{tea, 3}]'],
  emit: ([map]) => js`[...${map.code}]`,
});

const fromArrays = collectionFunction({
  name: 'map_from_arrays',
  takes: 'an array of keys with no map in them, and an array of values',
  params: { keys: 'array', values: 'array' },
  returns: 'Map<Present<ElementOf<$keys>>, ElementOf<$values>>',
  about: 'A map of the keys and the values at the same positions. The arrays must be equally long.',
  example: ["map_from_arrays(array('tea', 'milk'), array(3, 1))", '{tea -> 3, milk -> 1}'],
  resolve(args) {
    const [left, right] = args.map(({ type }) => asArray(type));
    if (!left || !right || !isOrdered(left)) return undefined;
    return { params: [left, right], type: mapType(left.element, right.element, right.containsNull), throws: true };
  },
  emit: ([left, right]) => js`mapFromArrays(${left.code}, ${right.code})`,
});

const fromEntries = collectionFunction({
  name: 'map_from_entries',
  takes: 'an array of structs of a key and a value',
  params: { entries: 'readonly (object | null)[]' },
  returns: 'map?',
  about: 'A map of structs that each hold a key and a value; null if one of the structs is.',
  example: ["map_from_entries(array(('tea', 3), ('milk', 1)))", '{tea -> 3, milk -> 1}'],
  resolve([{ type }]) {
    if (type.kind !== 'array' || type.element.kind !== 'struct' || type.element.fields.length !== 2) return undefined;
    const [key, value] = type.element.fields;
    const result = mapType(key.type, value.type, value.nullable);
    return isOrdered(key.type) && { params: [type], type: result, nullable: type.containsNull, throws: true };
  },
  emit([array], { block, call, hint }) {
    if (!(array.type as ArrayType).containsNull) return js`mapOf(${array.code})`;
    return orNull(block.const(hint, js`mapFromEntries(${array.code})`), call.type);
  },
});

const concat = collectionFunction({
  name: 'map_concat',
  takes: 'maps of one kind',
  params: { '...maps': 'map' },
  returns: 'Map<MapKeyOf<$maps>, MapValueOf<$maps>>',
  about: 'The entries of all the maps, in one. A key that is in two of them is an error.',
  example: ["map_concat(map('tea', 3), map('milk', 1))", '{tea -> 3, milk -> 1}'],
  resolve(args, { isSql }) {
    const maps = args.flatMap(({ type }) => (type.kind === 'null' ? [] : (asMap(type) ?? [])));
    const type = args.length === 0 ? mapType(types.string, types.string, false) : commonType(maps, isSql);
    return type && maps.length === args.length && { params: args.map(() => type), type, throws: true };
  },
  emit: (maps) => js`mapOf([${maps.map(({ code }) => ({ type: 'SpreadElement', argument: code }) as const)}])`,
});

const DELIMITERS = [',', ':'];

const fromText = collectionFunction({
  name: 'str_to_map',
  takes: 'a string, and perhaps patterns for what is between pairs and within one',
  params: { text: 'string', 'betweenPairs?': 'string', 'withinPair?': 'string' },
  constants: ['betweenPairs', 'withinPair'],
  returns: 'Map<string, string | null>',
  about:
    'Splits text into pairs, and each pair into a key and a value, at two regular expressions. They are by default a comma and a colon.',
  example: ["str_to_map('tea=3&milk', '&', '=')", '{tea -> 3, milk -> null}'],
  spell: withDefaults('', ...DELIMITERS),
  resolve: (args) =>
    args.every(isText) && {
      params: args.map(() => types.string),
      type: mapType(types.string, types.string),
      throws: true,
    },
  emit([text, ...given], site) {
    const patterns = DELIMITERS.map((usual, at) =>
      at < given.length
        ? regexOf(site, given[at].code, at + 1)
        : site.block.program.state('delimiter', js`javaRegex(${usual})`),
    );
    return js`mapFromText(${text.code}, ${patterns})`;
  },
});

export const maps: readonly Described[] = [keys, values, entries, fromArrays, fromEntries, fromText, concat];
