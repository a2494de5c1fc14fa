import type { Expression } from 'estree';
import { containsKind, type DataType, isHeldAsBigInt, sameType, types } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { compare, equal, equalAndPresent, equalOrBothNull, type Inequality } from '../emit/compare.ts';
import { constant, joined, not } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import { anyNull, isTrue, type Value } from '../emit/value.ts';
import type { Call, Expr } from '../ir/expression.ts';
import { castRule } from './casts/rules.ts';
import { comparedIn } from './casts/index.ts';
import { operandAsDecimal } from './decimal-types.ts';
import { nullPropagating, type ScalarFunction, type Signature, type Site, type Use } from './definition.ts';
import { commonType, comparisonType, isIntegral, isNumeric, isOrdered } from './type-rules.ts';

/** From this many constants, `in` looks its value up in a set. */
const SET_SIZE = 8;

/** Whether it is a whole number that a double holds, or a short decimal literal, which a double keeps in its place among those. */
function ordersAsDouble({ kind, type }: Expr): boolean {
  return !isHeldAsBigInt(type) && (type.kind === 'decimal' ? kind === 'literal' : isIntegral(type));
}

/** The type in which two operands are compared. */
function pairType(a: Expr, b: Expr, isSql = false): DataType | undefined {
  const type = comparisonType([a.type, b.type], isSql);
  if (type?.kind !== 'decimal') return type;
  if (a.type.kind !== b.type.kind && ordersAsDouble(a) && ordersAsDouble(b)) return types.double;
  return comparisonType([a, b].map((side) => operandAsDecimal(side) ?? side.type));
}

function comparedAs(type: DataType | undefined, args: readonly Expr[]): Signature | undefined {
  return type && { params: args.map(() => type), type: types.boolean, throws: containsKind(type, 'unknown') };
}

function resolveOrder(args: readonly Expr[], { isSql }: Use): Signature | undefined {
  return comparedAs(pairType(args[0], args[1], isSql), args);
}

/** In SQL, a boolean equals the number 1 or 0. */
function resolveEquality(args: readonly Expr[], use: Use): Signature | undefined {
  const isMixed =
    use.isSql && args.some(({ type }) => type.kind === 'boolean') && args.some(({ type }) => isNumeric(type));
  if (!isMixed) return resolveOrder(args, use);
  return comparedAs(comparisonType(args.map(({ type }) => (type.kind === 'boolean' ? types.tinyint : type))), args);
}

const comparing = { kind: 'scalar', takes: 'values of one kind', arity: [2, 2], resolve: resolveEquality } as const;

/** A test that can throw has to run where it stands. */
function placed(block: Block, call: Call, test: Expression): Expression {
  return call.throws ? block.const('holds', test) : test;
}

function test(name: string, apply: (a: Value, b: Value) => Expression): ScalarFunction {
  return { ...comparing, name, emit: nullPropagating(([a, b], { block, call }) => placed(block, call, apply(a, b))) };
}

function inequality(operator: Inequality): ScalarFunction {
  return { ...test(operator, (a, b) => compare(a, operator, b)), resolve: resolveOrder };
}

const nullSafeEqual: ScalarFunction = {
  ...comparing,
  name: '<=>',
  resolve(args, use) {
    const signature = resolveEquality(args, use);
    return signature && { ...signature, nullable: false };
  },
  emit({ argument, block, call }) {
    const code = equalOrBothNull(argument(0), argument(1));
    return { type: types.boolean, code: placed(block, call, code) };
  },
};

function findAmong(value: Value, { call, argument, block }: Site): Value {
  const inSet = (item: Expr): boolean => item.kind === 'literal' && item.value !== null && !call.throws;
  const constants = call.args.slice(1).filter(inSet);
  const useSet = constants.length >= SET_SIZE;
  const items = call.args.flatMap((item, at) => (at === 0 || (useSet && inSet(item)) ? [] : [argument(at, block)]));
  const members = constants.map((item) => (item.kind === 'literal' ? item.value : null));
  const lookUp = useSet
    ? js`${block.program.state('members', js`new Set([${members}])`)}.has(${value.code})`
    : undefined;
  // In short runs, since a chain of thousands would overflow the stack of whatever parses it.
  const tests = [lookUp, ...items.map((item) => equalAndPresent(value, item))];
  let found: Expression | undefined;
  let sawNull: Expression | undefined;
  for (let at = 0; at < tests.length; at += 64) {
    const nulls = items.slice(at, at + 64).map((item) => item.isNull);
    found = block.atom('found', joined('||', [found, ...tests.slice(at, at + 64)]) ?? constant(false));
    sawNull = joined('||', [sawNull && block.atom('saw null', sawNull), ...nulls]);
  }
  const code = found ?? constant(false);
  return { type: types.boolean, code, isNull: sawNull && js`${not(code)} && ${sawNull}` };
}

const isIn: ScalarFunction = {
  ...comparing,
  name: 'in',
  arity: [1, Infinity],
  // Unlike `=`, SQL's IN compares as text where any of its values is text.
  resolve(args, { isSql }) {
    const list = args.map((arg) => arg.type);
    const type = isSql ? commonType(list, true) : comparisonType(list);
    return type && isOrdered(type) ? comparedAs(type, args) : undefined;
  },
  emit(site) {
    const value = site.argument(0);
    return site.block.unlessNull(site.hint, types.boolean, value.isNull, (block) =>
      findAmong({ ...value, isNull: undefined }, { ...site, block }),
    );
  },
};

const between: ScalarFunction = {
  ...comparing,
  name: 'between',
  arity: [3, 3],
  // Each bound has a comparison type of its own, so a fraction on one side cannot round the other.
  resolve([value, ...bounds], { isSql }) {
    const [low, high] = bounds.map((bound) => pairType(value, bound, isSql));
    if (!low || !high) return undefined;
    const rules = [low, high].map((type) => castRule(value.type, type));
    return {
      params: [sameType(low, high) ? low : value.type, low, high],
      type: types.boolean,
      ...(rules.some((rule) => rule?.nullable) && { nullable: true }),
      throws: [low, high].some((type) => containsKind(type, 'unknown')) || rules.some((rule) => rule?.throws),
    };
  },
  emit(site) {
    const { argument, block, call } = site;
    const value = argument(0);
    const [low, high] = [argument(1), argument(2)].map((bound) => [comparedIn(value, bound.type, site), bound]);
    const fails = (operator: Inequality, [own, bound]: readonly Value[]): Expression =>
      isTrue({ type: types.boolean, code: compare(own, operator, bound), isNull: anyNull([own, bound]) });
    const code = block.const('is between', not(js`${fails('<', low)} || ${fails('>', high)}`));
    const missing = anyNull([...new Set([...low, ...high])]);
    return { type: call.type, code, isNull: missing && js`${code} && ${missing}` };
  },
};

export const comparison: readonly ScalarFunction[] = [
  test('=', equal),
  test('!=', (a, b) => not(equal(a, b))),
  inequality('<'),
  inequality('<='),
  inequality('>'),
  inequality('>='),
  nullSafeEqual,
  isIn,
  between,
];
