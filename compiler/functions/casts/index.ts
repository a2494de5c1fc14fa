import { type DataType, isNested, sameType, type SimpleKind, typeName, types } from '../../../runtime/types.ts';
import { valueText } from '../../../runtime/values/text.ts';
import { fromJs } from '../../emit/javascript-values.ts';
import { js, statements } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import { printExpr } from '../../ir/print-expression.ts';
import { castResult } from './nested.ts';
import { castRule } from './rules.ts';
import type { FindRule } from './steps.ts';
import { strictRule } from './strict.ts';
import { nullPropagating, type ScalarFunction, type Site, type Use } from '../definition.ts';

/** The types that a JavaScript value can turn out to have. */
const FOUND_KINDS: readonly SimpleKind[] = ['string', 'long', 'double', 'boolean', 'int64', 'timestamp'];

/** Casts each value as a column of its own type would be cast. */
function castUnknown(value: Value, { block, call, hint }: Site, find: FindRule): Value {
  const to = call.type;
  const place = printExpr(call);
  if (isNested(to) || to.kind === 'binary')
    return fromJs(block, value.code, { hint, type: to, nullable: false, place: [place] });
  const result = block.variable(hint, call.type);
  const found = block.const('kind', js`kindOf(${value.code})`);
  const refusal = statements`throw invalidValue(${value.code}, ${typeName(to)}, ${place});`;
  const branches = FOUND_KINDS.reduceRight((otherwise, kind) => {
    const rule = find(types[kind], to);
    if (!rule) return otherwise;
    const cast = block.nested((inner) => {
      const { code } = fromJs(inner, value.code, { hint: kind, type: types[kind], nullable: false });
      result.set(inner, { ...rule.apply(code, { block: inner, to, place: () => place }), type: call.type });
    });
    return statements`if (${found} === ${kind}) { ${cast} } else ${otherwise[0]};`;
  }, refusal);
  block.body.push(...branches);
  return result.get();
}

/** `value` is free to repeat, and not null. */
function castPresent(value: Value, to: DataType, site: Site, find: FindRule): Omit<Value, 'type'> {
  const rule = find(value.type, to);
  if (!rule) return castUnknown(value, site, find);
  return rule.apply(value.code, { block: site.block, to, place: () => printExpr(site.call) });
}

/** An argument in a wider type, for a function that needs it in more than one. The result is free to repeat. */
export function converted(value: Value, type: DataType, site: Site): Value {
  if (sameType(value.type, type)) return value;
  const cast = site.block.unlessNull(type.kind, type, value.isNull, (block) => ({
    ...castPresent({ ...value, isNull: undefined }, type, { ...site, block }, castRule),
    type,
  }));
  return site.block.hold(type.kind, cast);
}

/** The same for a comparison, in which an `unknown` value must be of the other side's type. */
export function comparedIn(value: Value, type: DataType, site: Site): Value {
  if (value.type.kind !== 'unknown' || type.kind === 'unknown') return converted(value, type, site);
  const incoming = { hint: type.kind, type, nullable: false, place: [printExpr(site.call.args[0])] };
  const taken = site.block.unlessNull(type.kind, type, value.isNull, (block) => fromJs(block, value.code, incoming));
  return site.block.hold(type.kind, taken);
}

/** As a numeral past 2^53 is an `int64`, so is such a constant that SQL casts to BIGINT. */
function targetOf(arg: Expr, { target = arg.type, isSql }: Use): DataType {
  if (!isSql || target.kind !== 'long' || arg.kind !== 'literal') return target;
  return Math.abs(Number(valueText(arg.value, arg.type))) > Number.MAX_SAFE_INTEGER ? types.int64 : target;
}

function casting(name: string, find: FindRule): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'a value and a type that Spark can cast it to',
    arity: [1, 1],
    resolve([arg], use) {
      const type = targetOf(arg, use);
      const params = [arg.type];
      if (type.kind === 'unknown') return { params, type };
      if (arg.type.kind === 'unknown') return { params, type, nullable: true, throws: true };
      const rule = find(arg.type, type);
      return (
        rule && {
          params,
          type: castResult(arg.type, type, find),
          nullable: arg.nullable || rule.nullable === true,
          throws: rule.throws === true,
        }
      );
    },
    emit: nullPropagating(([value], site) => castPresent(value, site.call.type, site, find)),
  };
}

/** Takes an `unknown` value where a type is needed. A value of another type is an error, never converted. */
export const expectType: ScalarFunction = {
  kind: 'scalar',
  name: 'expect type',
  takes: 'an unknown value',
  arity: [1, 1],
  resolve: ([arg], { target: type = arg.type }) => ({ params: [arg.type], type, throws: true }),
  emit: nullPropagating(([value], { block, call, hint }) => {
    const place = printExpr(call.args[0]);
    if (call.type.kind === 'date') {
      const message = `Expected date for ${place}, but got a Date. Use 'timestamp' for Dates, by cast() or returns.`;
      block.add`if (${value.code} instanceof Date) throw new FuseframeError('INVALID_VALUE', ${message});`;
    }
    return fromJs(block, value.code, { hint, type: call.type, nullable: false, place: [place] });
  }),
};

/** Takes a value that must not be null, and the message of the error if it is. */
export const expectValue: ScalarFunction = {
  kind: 'scalar',
  name: 'expect value',
  takes: 'a value and a message',
  arity: [2, 2],
  resolve: ([{ type }]) => ({ params: [type, types.string], type, nullable: false, throws: true }),
  emit({ argument, block }) {
    const value = argument(0);
    if (value.isNull) block.add`if (${value.isNull}) throw new FuseframeError('INVALID_VALUE', ${argument(1).code});`;
    return { ...value, isNull: undefined };
  },
};

export const casts: readonly ScalarFunction[] = [casting('cast', castRule), casting('try_cast', strictRule)];
