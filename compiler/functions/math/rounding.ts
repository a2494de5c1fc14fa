import type { Expression } from 'estree';
import { FuseframeError } from '../../../runtime/errors.ts';
import type { RoundingMode } from '../../../runtime/functions/math/rounding.ts';
import { type DecimalType, decimalType, isHeldAsBigInt, MAX_PRECISION, types } from '../../../runtime/types.ts';
import { powerOfTen } from '../../../runtime/values/decimal.ts';
import { asBigInt } from '../../emit/decimal.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import { printExpr } from '../../ir/print-expression.ts';
import { isFoldable } from '../constant-arguments.ts';
import { impliedDecimal, wholeDigits } from '../decimal-types.ts';
import { nullPropagating, type ScalarFunction, type Signature, type Site, type Use } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { takesAs } from '../simple.ts';
import { withDefaults } from '../spelling.ts';
import { arithmeticType, fitsInt, isFloating, isIntegral } from '../type-rules.ts';
import { checkRange, normalized } from '../whole-numbers.ts';
import { spellMath } from './real.ts';

/** Rounding to this many places before the point leaves nothing of any decimal. */
const FARTHEST_PLACE = MAX_PRECISION + 1;

/** Spark raises an error for scales far beyond any number's digits. */
const LARGEST_SCALE = 100_000_000;

/** The scale, where the type of the result depends on it. */
function literalScale(scale: Expr | undefined): number {
  if (!scale) return 0;
  if (scale.kind === 'literal' && (isIntegral(scale.type) || scale.value === null)) return Number(scale.value) | 0;
  throw new FuseframeError(
    'UNSUPPORTED',
    `A decimal is rounded to a scale that is written as a whole number, and ${printExpr(scale)} is not.`,
  );
}

function roundedType(type: DecimalType, scale: number): DecimalType {
  const kept = Math.max(Math.min(type.scale, scale), 0);
  return decimalType(Math.min(Math.max(wholeDigits(type), -scale) + 1 + kept, MAX_PRECISION), kept);
}

function decimalSignature(type: DecimalType, args: readonly Expr[]): Signature {
  const scale = literalScale(args.at(1));
  const result = roundedType(type, scale);
  return {
    params: [type, types.int].slice(0, args.length),
    type: result,
    throws: scale < 0 && result.precision === MAX_PRECISION,
  };
}

/** A decimal that a number holds, divided by a power of ten and rounded. With 15 digits, no quotient is wrongly a half. */
function roundSmall(code: Expression, places: number, mode: RoundingMode): Expression {
  const quotient = js`${code} / ${Number(powerOfTen(places))}`;
  if (mode === 'halfUp') return js`Math.sign(${code}) * Math.round(Math.abs(${quotient})) + 0`;
  if (mode === 'halfEven') return js`nearestEven(${quotient}) + 0`;
  return mode === 'ceil' ? js`Math.ceil(${quotient}) + 0` : js`Math.floor(${quotient})`;
}

function roundDecimal(value: Value, mode: RoundingMode, { block, call, hint }: Site): Expression {
  const [from, to] = [value.type as DecimalType, call.type as DecimalType];
  const scale = Math.min(Math.max(literalScale(call.args.at(1)), -FARTHEST_PLACE), from.scale);
  const [places, zeros] = [from.scale - scale, powerOfTen(Math.max(-scale, 0))];
  if (!isHeldAsBigInt(from) && !isHeldAsBigInt(to)) {
    const steps = roundSmall(value.code, places, mode);
    return scale < 0 ? js`${steps} * ${Number(zeros)}` : steps;
  }
  const steps = js`roundWhole(${asBigInt(value)}, ${places}, ${mode})`;
  const rounded = block.const(hint, scale < 0 ? js`${steps} * ${zeros}` : steps);
  if (call.throws) {
    const limit = powerOfTen(MAX_PRECISION);
    block.add`if (${rounded} >= ${limit} || ${rounded} <= ${-limit}) throw overflow('decimal', ${printExpr(call)});`;
  }
  return isHeldAsBigInt(to) ? rounded : js`Number(${rounded})`;
}

function resolveNearest(args: readonly Expr[], use: Use): Signature | undefined {
  const type = arithmeticType([args[0].type], use.isSql);
  const scale = args.at(1);
  if (!type || (scale && !(isFoldable(scale) && takesAs(scale.type, types.int, use)))) return undefined;
  if (type.kind === 'decimal') return decimalSignature(type, args);
  const places = scale?.kind === 'literal' && isIntegral(scale.type) ? Number(scale.value) : scale ? -1 : 0;
  if (Math.abs(places) > LARGEST_SCALE) return undefined;
  return { params: [type, types.int].slice(0, args.length), type, throws: isIntegral(type) && places < 0 };
}

function roundIntegral(value: Value, scale: Expression, mode: RoundingMode, { block, call, hint }: Site): Expression {
  if (!call.throws) return value.code;
  const { type } = call;
  if (fitsInt(type))
    return normalized(
      checkRange(block, hint, js`roundDouble(${value.code}, ${scale}, ${mode})`, type, printExpr(call)),
      type,
    );
  const places = block.const('places', js`Math.min(Math.max(-${scale}, 0), ${FARTHEST_PLACE})`);
  const exact = js`roundWhole(${asBigInt(value)}, ${places}, ${mode}) * 10n ** BigInt(${places})`;
  return checkRange(block, hint, type.kind === 'long' ? js`Number(${exact})` : exact, type, printExpr(call));
}

function nearest(name: string, mode: RoundingMode): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: `a number, and perhaps a constant scale within ±${LARGEST_SCALE}`,
    arity: [1, 2],
    spell: withDefaults('', '0'),
    resolve: resolveNearest,
    emit: nullPropagating((args, site) => {
      const [value] = args;
      if (value.type.kind === 'decimal') return roundDecimal(value, mode, site);
      const scale = args.at(1)?.code ?? js`0`;
      return isFloating(value.type)
        ? normalized(js`roundDouble(${value.code}, ${scale}, ${mode})`, value.type)
        : roundIntegral(value, scale, mode, site);
    }),
  };
}

function resolveDirected(args: readonly Expr[], { isSql }: Use): Signature | undefined {
  const type = arithmeticType([args[0].type], isSql);
  const scale = args.at(1);
  if (!type) return undefined;
  if (scale) {
    const isInt = scale.type.kind === 'int' && !scale.nullable;
    const decimal = impliedDecimal(args[0].type);
    return isInt && decimal ? decimalSignature(decimal, args) : undefined;
  }
  if (type.kind === 'decimal') return type.scale === 0 ? { params: [type], type } : decimalSignature(type, args);
  if (isFloating(type)) return { params: [types.double], type: types.long, throws: true };
  const whole = type.kind === 'int64' ? type : types.long;
  return { params: [whole], type: whole };
}

function directed(mode: 'ceil' | 'floor'): ScalarFunction {
  return {
    kind: 'scalar',
    name: mode,
    takes: 'a number, and perhaps a constant int as the scale',
    arity: [1, 2],
    spell: (texts, args, name) => (texts.length === 1 ? spellMath(texts, args, name) : undefined),
    resolve: resolveDirected,
    emit: nullPropagating(([value], site) => {
      const { block, call, hint } = site;
      if (value.type.kind === 'decimal') return roundDecimal(value, mode, site);
      if (isIntegral(value.type)) return value;
      const whole = mode === 'ceil' ? js`Math.ceil(${value.code})` : js`Math.floor(${value.code})`;
      return checkRange(block, hint, js`${whole} || 0`, call.type, printExpr(call));
    }),
  };
}

const scaled = { params: { x: 'number', 'scale?': 'int' } } as const;

export const rounding: readonly Described[] = [
  described(nearest('round', 'halfUp'), {
    ...scaled,
    returns: 'NumberOf<$x>',
    about:
      'Rounds to a constant number of places after the point, or before it if `scale` is negative. Halves go away from zero, and a double is rounded as it is printed.',
    example: ['round(1.005d, 2)', '1.01'],
  }),
  described(nearest('bround', 'halfEven'), {
    ...scaled,
    returns: 'NumberOf<$x>',
    about: 'Like `round`, but a half goes to the even digit.',
    example: ['bround(0.125, 2)', '0.12'],
  }),
  described(directed('ceil'), {
    ...scaled,
    aliases: ['ceiling'],
    about: 'Rounds up to a whole number, or with a constant `scale` to a decimal of that many places.',
    example: ['ceil(7.201, 1)', '7.3'],
  }),
  described(directed('floor'), {
    ...scaled,
    about: 'Rounds down to a whole number, or with a constant `scale` to a decimal of that many places.',
    example: ['floor(-7.2)', '-8'],
  }),
];
