import { type DataType, types } from '../../../runtime/types.ts';
import { equalAndPresent } from '../../emit/compare.ts';
import { joined } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { constantValue, type Value } from '../../emit/value.ts';
import { type Expr, literal } from '../../ir/expression.ts';
import { casts, converted } from '../casts/index.ts';
import { comparison } from '../comparison.ts';
import type { ScalarFunction, Signature, Site, Use } from '../definition.ts';
import { memberOf } from '../family.ts';
import { commonType } from '../type-rules.ts';
import { choice, coalesce } from './choices.ts';

// Conditionals that a CASE could spell.

const ZERO = literal(0, types.int);

function castThrows(value: Expr, target: DataType): boolean {
  return memberOf(casts, 'cast').resolve([value], { target })?.throws === true;
}

/** The values are compared in their common type, and the first keeps its own. */
function resolveNullif(args: readonly Expr[], use: Use): Signature | undefined {
  const [value] = args;
  const test = memberOf(comparison, '=').resolve(args, use);
  if (!test) return undefined;
  const target = test.params[1];
  const throws = test.throws === true || castThrows(value, target);
  return { params: [value.type, target], type: value.type, nullable: true, throws };
}

function nullWhereEqual(value: Value, other: Value, site: Site): Value {
  const own = converted(value, other.type, site);
  const isSame = equalAndPresent(own, other);
  const isNull = site.block.const(`${site.hint} is null`, joined('||', [value.isNull, isSame]) ?? isSame);
  return { type: value.type, code: value.code, isNull, narrow: value.narrow };
}

function zeroAs(type: DataType, site: Site): Value {
  if (type.kind === 'unknown') return constantValue(0, type);
  return converted(constantValue(0, types.int), type, site);
}

export const nullif: ScalarFunction = {
  kind: 'scalar',
  name: 'nullif',
  takes: 'two values of one kind',
  arity: [2, 2],
  resolve: resolveNullif,
  emit: (site) => nullWhereEqual(site.argument(0), site.argument(1), site),
};

export const nullifzero: ScalarFunction = {
  kind: 'scalar',
  name: 'nullifzero',
  takes: 'a number',
  arity: [1, 1],
  resolve([value], use) {
    const signature = resolveNullif([value, ZERO], use);
    return signature && { ...signature, params: [value.type] };
  },
  emit(site) {
    const compared = resolveNullif([site.call.args[0], ZERO], { isSql: true })?.params[1] ?? types.int;
    return nullWhereEqual(site.argument(0), zeroAs(compared, site), site);
  },
};

export const zeroifnull: ScalarFunction = {
  kind: 'scalar',
  name: 'zeroifnull',
  takes: 'a number',
  arity: [1, 1],
  resolve([value], use) {
    const signature = coalesce.resolve([value, ZERO], use);
    return signature && { ...signature, params: [signature.type] };
  },
  emit(site) {
    const value = site.argument(0);
    if (!value.isNull) return value;
    return { type: value.type, code: js`${value.isNull} ? ${zeroAs(value.type, site).code} : ${value.code}` };
  },
};

export const nvl2: ScalarFunction = {
  kind: 'scalar',
  name: 'nvl2',
  isConditional: true,
  takes: 'any value, and two values of one kind',
  arity: [3, 3],
  resolve([test, present, absent], { isSql }) {
    const type = commonType([present.type, absent.type], isSql);
    return type && { params: [test.type, type, type], type, nullable: present.nullable || absent.nullable };
  },
  emit(site) {
    const { isNull } = site.lazyArgument(0);
    if (!isNull) return site.lazyArgument(1);
    return choice(site, (block, choose) => {
      block.add`if (${isNull}) { ${choose((chosen) => site.lazyArgument(2, chosen))} }`;
      return site.lazyArgument(1, block);
    });
  },
};
