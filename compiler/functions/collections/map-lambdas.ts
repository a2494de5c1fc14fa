import type { Expression } from 'estree';
import { type Field, isHeldAsObject, type MapType, mapType, partsOf, types } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { asElement, elementValue } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { isTrue, type Value } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import type { LambdaRules, Site, Use } from '../definition.ts';
import type { Described } from '../description.ts';
import { commonType, isCondition, isOrdered } from '../type-rules.ts';
import { asMap, collectionFunction } from './collection-function.ts';
import { spellWithLambdas } from './lambdas.ts';

// The functions that run a lambda for each entry of a map.

/** Generates a loop over an iterable of rows with these fields. */
function eachEntry(
  block: Block,
  entries: Expression,
  fields: readonly Field[],
  fill: (block: Block, parts: readonly Value[]) => void,
): void {
  const entry = block.program.names.fresh('entry');
  const body = block.nested((inner) => {
    const parts = fields.map(({ type, nullable }, at) => elementValue(inner, js`${entry}[${at}]`, type, nullable));
    fill(inner, parts);
  });
  block.add`for (const ${entry} of ${entries}) { ${body} }`;
}

const overEntries: LambdaRules = {
  from: 1,
  parameters([{ type }]) {
    const map = asMap(type);
    return map && [partsOf(map)];
  },
};

const mapFilter = collectionFunction({
  name: 'map_filter',
  takes: 'a map and a lambda that gives a boolean',
  params: { map: 'map', test: 'lambda' },
  about: 'The entries for which `(key, value) -> boolean` is true.',
  example: ["map_filter(map('tea', 3, 'milk', 1), (k, v) -> v > 2)", '{tea -> 3}'],
  spell: spellWithLambdas,
  lambdas: overEntries,
  resolve([base, test]) {
    const type = isCondition(test.type) && asMap(base.type);
    return type && { params: [type, types.boolean], type };
  },
  emit([map], { block, hint, apply }) {
    const result = block.const(hint, js`new Map()`);
    eachEntry(block, map.code, partsOf(map.type), (inner, entry) => {
      inner.add`if (${isTrue(apply(1, inner, entry))}) ${result}.set(${entry.map(asElement)});`;
    });
    return result;
  },
});

const transformKeys = collectionFunction({
  name: 'transform_keys',
  takes: 'a map and a lambda whose result has no map in it',
  params: { map: 'map', change: 'lambda' },
  about: 'The map with the keys that `(key, value) -> key` gives. One that is null or repeated is an error.',
  example: ['transform_keys(map(1, 30, 2, 10), (k, v) -> k + v)', '{31 -> 30, 12 -> 10}'],
  spell: spellWithLambdas,
  lambdas: overEntries,
  resolve([base, { type }]) {
    const map = isOrdered(type) && asMap(base.type);
    return map && { params: [map, type], type: mapType(type, map.value, map.valueContainsNull), throws: true };
  },
  emit([map], { block, apply }) {
    const entries = block.const('entries', js`[]`);
    eachEntry(block, map.code, partsOf(map.type), (inner, entry) => {
      inner.add`${entries}.push([${[apply(1, inner, entry), entry[1]].map(asElement)}]);`;
    });
    return js`mapOf(${entries})`;
  },
});

/** A map with the first part of each entry as its key, and what the lambda gives as its value. */
function mapValues(entries: Expression, fields: readonly Field[], { block, call, hint, apply }: Site): Expression {
  const result = block.const(hint, js`new Map()`);
  eachEntry(block, entries, fields, (inner, entry) => {
    inner.add`${result}.set(${entry[0].code}, ${asElement(apply(call.args.length - 1, inner, entry))});`;
  });
  return result;
}

const transformValues = collectionFunction({
  name: 'transform_values',
  takes: 'a map and a lambda',
  params: { map: 'map', change: 'lambda' },
  about: 'The map with the values that `(key, value) -> value` gives.',
  example: ["transform_values(map('tea', 3), (k, v) -> v * 2)", '{tea -> 6}'],
  spell: spellWithLambdas,
  lambdas: overEntries,
  resolve([base, { type, nullable }]) {
    const map = asMap(base.type);
    return map && { params: [map, type], type: mapType(map.key, type, nullable) };
  },
  emit: ([map], site) => mapValues(map.code, partsOf(map.type), site),
});

/** The first two arguments, as maps with one type of key. */
function alignedMaps(args: readonly Expr[], { isSql }: Use): MapType[] | undefined {
  const [left, right] = args.map(({ type }) => asMap(type));
  const key = left && right && commonType([left.key, right.key], isSql);
  return key && [left, right].map(({ value, valueContainsNull }) => mapType(key, value, valueContainsNull));
}

function zippedFields([left, right]: readonly MapType[]): Field[] {
  return [
    { name: 'key', type: left.key, nullable: false },
    { name: 'left', type: left.value, nullable: true },
    { name: 'right', type: right.value, nullable: true },
  ];
}

const mapZipWith = collectionFunction({
  name: 'map_zip_with',
  takes: 'two maps with keys of one kind, and a lambda',
  params: { left: 'map', right: 'map', combine: 'lambda' },
  about:
    'A map with the keys of both, and what `(key, x, y) -> value` gives for their values. A missing value is null.',
  example: ["map_zip_with(map('tea', 3), map('tea', 1, 'milk', 2), (k, x, y) -> x + y)", '{tea -> 4, milk -> null}'],
  spell: spellWithLambdas,
  lambdas: {
    from: 2,
    parameters(args, use) {
      const maps = alignedMaps(args, use);
      return maps && [zippedFields(maps)];
    },
  },
  resolve(args, use) {
    const maps = alignedMaps(args, use);
    const { type, nullable } = args[2];
    return maps && { params: [...maps, type], type: mapType(maps[0].key, type, nullable) };
  },
  emit([left, right], site) {
    const fields = zippedFields([left.type, right.type] as MapType[]);
    return mapValues(js`mapsZip(${left.code}, ${right.code}, ${isHeldAsObject(fields[0].type)})`, fields, site);
  },
});

export const mapLambdas: readonly Described[] = [mapFilter, transformKeys, transformValues, mapZipWith];
