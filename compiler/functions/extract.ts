import type { Expression } from 'estree';
import { FuseframeError } from '../../runtime/errors.ts';
import { arrayType, type DataType, isHeldAsObject, type StructType, typeName, types } from '../../runtime/types.ts';
import { toJs } from '../emit/javascript-values.ts';
import { elementValue, fieldsAtHand, mapElements } from '../emit/nested.ts';
import { joined } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import { constantValue, type Value } from '../emit/value.ts';
import { effectOf } from '../ir/expression-tools.ts';
import type { Expr } from '../ir/expression.ts';
import { didYouMean, quote } from '../ir/suggest.ts';
import { castRule } from './casts/rules.ts';
import { nullPropagating, type ScalarFunction, type Site } from './definition.ts';
import { type Overload, overloaded } from './overloads.ts';
import { comparisonType, isIntegral, isOpen } from './type-rules.ts';

// `base[key]`, and `base.field`.

/** The position of the field that a string literal names, in any case. */
function findField(type: StructType, key: Expr): number | undefined {
  if (key.kind !== 'literal' || key.type.kind !== 'string' || typeof key.value !== 'string') return undefined;
  const wanted = key.value;
  const names = type.fields.map(({ name }) => name);
  const found = names.flatMap((name, at) => (name.toLowerCase() === wanted.toLowerCase() ? [at] : []));
  if (found.length === 1) return found[0];
  if (found.length > 1)
    throw new FuseframeError('AMBIGUOUS_COLUMN', `There is more than one field ${quote(wanted)} in ${typeName(type)}.`);
  throw new FuseframeError(
    'UNKNOWN_COLUMN',
    `There is no field ${quote(wanted)} in ${typeName(type)}.${didYouMean(wanted, names)}`,
  );
}

/** An overload whose result is null where there is no such part. */
function lookup(
  typing: (base: DataType, key: DataType, isSql: boolean) => readonly [key: DataType, result: DataType] | undefined,
  read: (base: Value, key: Value, site: Site) => Expression,
): Overload {
  return {
    resolve([base, key], { isSql = false }) {
      const found = typing(base.type, key.type, isSql);
      return (
        found && { params: [base.type, found[0]], type: found[1], nullable: true, throws: base.type.kind === 'unknown' }
      );
    },
    emit: nullPropagating(([base, key], site) => elementValue(site.block, read(base, key, site), site.call.type, true)),
  };
}

const element = lookup(
  (base, key) => (base.kind === 'array' && (isIntegral(key) || isOpen(key)) ? [types.int, base.element] : undefined),
  (base, index) => js`${base.code}[${index.code}]`,
);

/** Null or undefined where there is none. */
export function valueAtKey(map: Value, key: Value): Expression {
  return isHeldAsObject(key.type) ? js`valueForKey(${map.code}, ${key.code})` : js`${map.code}.get(${key.code})`;
}

const mapValue = lookup((base, key, isSql) => {
  if (base.kind !== 'map' || !comparisonType([base.key, key], isSql)) return undefined;
  return key.kind === 'unknown' || castRule(key, base.key) ? [base.key, base.value] : undefined;
}, valueAtKey);

const unknownPart = lookup(
  (base, key) => (base.kind === 'unknown' ? [key, types.unknown] : undefined),
  (base, key) => js`partOfUnknown(${base.code}, ${toJs(key)})`,
);

const field: Overload = {
  resolve([base, key]) {
    const at = base.type.kind === 'struct' ? findField(base.type, key) : undefined;
    if (base.type.kind !== 'struct' || at === undefined) return undefined;
    const { type, nullable } = base.type.fields[at];
    return { params: [base.type, key.type], type, nullable: nullable || base.nullable };
  },
  emit({ block, call, hint, argument, lazyArgument }) {
    const struct = call.args[0].type as StructType;
    const at = findField(struct, call.args[1]) ?? 0;
    const lazy = lazyArgument(0);
    const known = fieldsAtHand(lazy)?.[at];
    if (known) return { ...known, isNull: joined('||', [lazy.isNull, known.isNull]) };
    // A volatile argument is computed each time that it is asked for.
    const base = effectOf(call.args[0]) === 'volatile' ? block.hold('struct', lazy) : argument(0);
    return block.unlessNull(hint, call.type, base.isNull, (present) =>
      elementValue(present, js`${base.code}[${at}]`, call.type, struct.fields[at].nullable),
    );
  },
};

function structsIn(type: DataType): StructType | undefined {
  return type.kind === 'array' && type.element.kind === 'struct' ? type.element : undefined;
}

const fieldOfEach: Overload = {
  resolve([base, key]) {
    const struct = structsIn(base.type);
    const at = struct && findField(struct, key);
    if (base.type.kind !== 'array' || !struct || at === undefined) return undefined;
    const { type, nullable } = struct.fields[at];
    return { params: [base.type, key.type], type: arrayType(type, nullable || base.type.containsNull) };
  },
  emit: nullPropagating(([base], { block, call }) => {
    const at = findField(structsIn(base.type) as StructType, call.args[1]) ?? 0;
    return mapElements(block, base.code, (_, item) => js`${item} && ${item}[${at}]`);
  }),
};

const ofNull: Overload = {
  resolve: ([base, key]) =>
    base.type.kind === 'null' ? { params: [base.type, key.type], type: types.null } : undefined,
  emit: () => constantValue(null, types.null),
};

export const extract: ScalarFunction = overloaded(
  '[]',
  "an array and a whole number, a map and a key, or a struct and a field's name",
  2,
  [element, mapValue, field, fieldOfEach, unknownPart, ofNull],
);
