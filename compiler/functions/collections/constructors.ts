import type { Expression } from 'estree';
import { FuseframeError } from '../../../runtime/errors.ts';
import {
  arrayType,
  containsKind,
  type DataType,
  type Field,
  mapType,
  sameType,
  structType,
} from '../../../runtime/types.ts';
import { asElement, structOf } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import type { Expr } from '../../ir/expression.ts';
import type { Site } from '../definition.ts';
import type { Described } from '../description.ts';
import { commonType } from '../type-rules.ts';
import { collectionFunction } from './collection-function.ts';

// Makes arrays, maps and structs of their parts.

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

function elementsOf({ call, argument, lazyArgument }: Site): Expression[] {
  // A constant must not be put in a variable of the loop, since it may be used outside it.
  return call.args.map(({ kind }, at) => asElement(kind === 'literal' ? lazyArgument(at) : argument(at)));
}

/** A nested value is never changed, so one of constants is made once for a run. */
function sharedIfConstant({ block, call, hint }: Site, code: Expression): Expression {
  return call.args.every(({ kind }) => kind === 'literal') ? block.program.state(hint, code) : code;
}

/** Whether the keys are constants that are neither null nor repeated. */
function hasSoundKeys(pairs: readonly (readonly Expr[])[], type: DataType): boolean {
  const keys = pairs.flatMap(([key]) => (key.kind === 'literal' && sameType(key.type, type) ? (key.value ?? []) : []));
  return new Set(keys).size === pairs.length;
}

const array = collectionFunction({
  name: 'array',
  takes: 'values of one kind',
  params: { '...elements': 'any' },
  about: 'An array of the arguments.',
  example: ['array(4, NULL, 6)', '[4, null, 6]'],
  strict: [],
  resolve(args, { isSql }) {
    const part = commonPart(args, isSql);
    return part && { params: args.map(() => part.type), type: arrayType(part.type, part.nullable) };
  },
  emit: (_, site) => sharedIfConstant(site, js`[${elementsOf(site)}]`),
});

const map = collectionFunction({
  name: 'map',
  takes: 'a key and a value in turn, with keys of one kind that is no map, and values of one kind',
  params: { '...keysAndValues': 'any' },
  about: 'A map of keys and values, given in turn. A key that is null or repeated is an error.',
  example: ["map('tea', 3, 'milk', 1)", '{tea -> 3, milk -> 1}'],
  strict: [],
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
    return { params, type: mapType(key.type, value.type, value.nullable), throws: !hasSoundKeys(pairs, key.type) };
  },
  emit(_, site) {
    const code = js`mapOf([${pairsOf('map', elementsOf(site)).map((pair) => js`[${pair}]`)}])`;
    return site.call.throws ? code : sharedIfConstant(site, code);
  },
});

const struct = collectionFunction({
  name: 'struct',
  takes: 'any values',
  params: { '...fields': 'any' },
  about:
    'A struct of the arguments. A field has its alias or the name of its column, or else `col1`, `col2` and so on.',
  example: ["struct(7 AS size, 'red').col2", 'red'],
  namesFields: true,
  strict: [],
  resolve: (args, { labels }) => ({
    params: args.map((arg) => arg.type),
    type: structType(args.map(({ type, nullable }, at) => ({ name: labels?.[at] ?? `col${at + 1}`, type, nullable }))),
  }),
  emit: (_, { call, argument }) =>
    structOf(
      call.type,
      call.args.map((_, at) => argument(at)),
    ),
});

const namedStruct = collectionFunction({
  name: 'named_struct',
  takes: 'a name and a value in turn, with each name a string literal',
  params: { '...namesAndValues': 'any' },
  about: 'A struct of names and values, given in turn. The names are constants.',
  example: ["named_struct('size', 7, 'color', 'red').size", '7'],
  strict: [],
  resolve(args) {
    const fields = pairsOf('named_struct', args).flatMap(([label, { type, nullable }]): Field[] =>
      label.kind === 'literal' && label.type.kind === 'string' && typeof label.value === 'string'
        ? [{ name: label.value, type, nullable }]
        : [],
    );
    return fields.length * 2 === args.length && { params: args.map((arg) => arg.type), type: structType(fields) };
  },
  emit: (_, site) => js`[${elementsOf(site).filter((_, at) => at % 2 === 1)}]`,
});

export const constructors: readonly Described[] = [array, map, struct, namedStruct];
