import { FuseframeError } from '../../runtime/errors.ts';
import { arrayType, containsKind, type Field, mapType, partsOf, structType, types } from '../../runtime/types.ts';
import { asElement } from '../emit/nested.ts';
import { js } from '../emit/template.ts';
import type { Expr } from '../ir/expression.ts';
import { nullPropagating, type ScalarFunction, type Site } from './definition.ts';
import { commonType } from './type-rules.ts';

// Makes and measures arrays, maps and structs.

/** The part that holds any of these values. */
function commonPart(args: readonly Expr[], isSql: boolean | undefined): Omit<Field, 'name'> | undefined {
  const type = commonType(
    args.map((arg) => arg.type),
    isSql,
  );
  return type && { type, nullable: args.some((arg) => arg.nullable) };
}

function pairsOf<Item>(name: string, items: readonly Item[]): [Item, Item][] {
  if (items.length % 2 === 0) return items.flatMap((item, at) => (at % 2 === 0 ? [[item, items[at + 1]]] : []));
  throw new FuseframeError('INVALID_QUERY', `${name} takes an even number of arguments, but got ${items.length}.`);
}

function elementsOf({ call, argument }: Site): ReturnType<typeof asElement>[] {
  return call.args.map((_, at) => asElement(argument(at)));
}

const array: ScalarFunction = {
  kind: 'scalar',
  name: 'array',
  takes: 'values of one kind',
  arity: [0, Infinity],
  resolve(args, { isSql }) {
    const part = commonPart(args, isSql);
    return part && { params: args.map(() => part.type), type: arrayType(part.type, part.nullable), nullable: false };
  },
  emit: (site) => ({ type: site.call.type, code: js`[${elementsOf(site)}]` }),
};

const map: ScalarFunction = {
  kind: 'scalar',
  name: 'map',
  takes: 'a key and a value in turn, with keys of one kind that is no map, and values of one kind',
  arity: [0, Infinity],
  resolve(args, { isSql }) {
    const pairs = pairsOf('map', args);
    const [key, value] = [0, 1].map((side) =>
      commonPart(
        pairs.map((pair) => pair[side]),
        isSql,
      ),
    );
    if (!key || !value || containsKind(key.type, 'map')) return undefined;
    const params = pairs.flatMap(() => [key.type, value.type]);
    return { params, type: mapType(key.type, value.type, value.nullable), nullable: false, throws: true };
  },
  emit(site) {
    const entries = pairsOf('map', elementsOf(site)).map((pair) => js`[${pair}]`);
    return { type: site.call.type, code: site.block.const(site.hint, js`mapOf([${entries}])`) };
  },
};

const namedStruct: ScalarFunction = {
  kind: 'scalar',
  name: 'named_struct',
  takes: 'a name and a value in turn, with each name a string literal',
  arity: [0, Infinity],
  resolve(args) {
    const fields = pairsOf('named_struct', args).flatMap(([label, { type, nullable }]): Field[] =>
      label.kind === 'literal' && label.type.kind === 'string' && typeof label.value === 'string'
        ? [{ name: label.value, type, nullable }]
        : [],
    );
    if (fields.length * 2 < args.length) return undefined;
    return { params: args.map((arg) => arg.type), type: structType(fields), nullable: false };
  },
  emit: (site) => ({ type: site.call.type, code: js`[${elementsOf(site).filter((_, at) => at % 2 === 1)}]` }),
};

/** With ANSI mode off, the size of a null is -1. */
const size: ScalarFunction = {
  kind: 'scalar',
  name: 'size',
  takes: 'an array or a map',
  arity: [1, 1],
  resolve: ([{ type }]) =>
    ['array', 'map', 'null', 'unknown'].includes(type.kind)
      ? { params: [type], type: types.int, nullable: false, throws: type.kind === 'unknown' }
      : undefined,
  emit({ argument, block, hint }) {
    const { type, code, isNull } = argument(0);
    const count =
      type.kind === 'unknown'
        ? js`sizeOfUnknown(${code})`
        : type.kind === 'map'
          ? js`${code}.size`
          : js`${code}.length`;
    return { type: types.int, code: block.const(hint, isNull ? js`${isNull} ? -1 : ${count}` : count) };
  },
};

const mapEntries: ScalarFunction = {
  kind: 'scalar',
  name: 'map_entries',
  takes: 'a map',
  arity: [1, 1],
  resolve: ([{ type }]) =>
    type.kind === 'map' ? { params: [type], type: arrayType(structType(partsOf(type)), false) } : undefined,
  emit: nullPropagating(([{ code }]) => js`Array.from(${code})`),
};

export const nested: readonly ScalarFunction[] = [array, map, namedStruct, size, mapEntries];
