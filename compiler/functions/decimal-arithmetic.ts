import type { Expression } from 'estree';
import { type DecimalType, isHeldAsBigInt, MAX_PRECISION, types } from '../../runtime/types.ts';
import { movePoint } from '../emit/decimal.ts';
import { typeConstant } from '../emit/nested.ts';
import { js } from '../emit/template.ts';
import { orNull, type Value } from '../emit/value.ts';
import type { Expr } from '../ir/expression.ts';
import { printExpr } from '../ir/print-expression.ts';
import { boundedResult, operandAsDecimal, unboundedResult, widerDecimal, wholeDigits } from './decimal-types.ts';
import { type Compute, nullPropagating, type Site } from './definition.ts';
import { mayBeZero, type Overload, unlessZero } from './overloads.ts';
import { checkRange } from './whole-numbers.ts';

function decimalOperands(args: readonly Expr[]): DecimalType[] | undefined {
  const decimal = args.find(({ type }) => type.kind === 'decimal');
  const operands = args.flatMap((arg) => (decimal && operandAsDecimal(arg.type.kind === 'null' ? decimal : arg)) ?? []);
  return operands.length === args.length ? operands : undefined;
}

function typesOf(args: readonly Value[]): DecimalType[] {
  return args.map(({ type }) => type as DecimalType);
}

/** Both operands at the greater of their scales. */
function aligned(args: readonly Value[], isBig: boolean): Expression[] {
  const scales = typesOf(args).map(({ scale }) => scale);
  return args.map((arg, at) => movePoint(arg, Math.max(...scales) - scales[at], isBig));
}

/** Whether a number cannot hold the operands at the greater of their scales. */
function alignsAsBigInt(args: readonly Value[]): boolean {
  const [a, b] = typesOf(args);
  return isHeldAsBigInt(widerDecimal(a, b));
}

/** Rounds an exact bigint to the call's type. As in Spark, one that does not fit is null. */
function fitted(exact: Expression, scale: number, { block, call, hint }: Site): Value {
  return orNull(block.const(hint, js`fitDecimal(${exact}, ${scale}, ${typeConstant(block, call.type)})`), call.type);
}

/** A result that has lost none of its digits to the limit on precision needs no rounding and no test. */
function exactly(operator: string, compute: (args: readonly Value[], isBig: boolean) => Expression): Compute {
  return (args, site) => {
    const [a, b] = typesOf(args);
    const exact = unboundedResult(operator, a, b);
    const code = compute(args, isHeldAsBigInt(exact));
    return exact.precision > MAX_PRECISION ? fitted(code, exact.scale, site) : code;
  };
}

const add = exactly('+', (args, isBig) => aligned(args, isBig).reduce((a, b) => js`${a} + ${b}`));

const subtract = exactly('-', (args, isBig) => aligned(args, isBig).reduce((a, b) => js`${a} - ${b}`));

const multiply = exactly('*', ([a, b], isBig) => {
  const product = js`${movePoint(a, 0, isBig)} * ${movePoint(b, 0, isBig)}`;
  return isBig ? product : js`${product} + 0`;
});

const divide = unlessZero((args, site) => {
  const [a, b] = typesOf(args);
  const { scale } = site.call.type as DecimalType;
  const places = scale + b.scale - a.scale;
  const sides = [movePoint(args[0], Math.max(places, 0), true), movePoint(args[1], Math.max(-places, 0), true)];
  const quotient = js`divideHalfUp(${sides})`;
  if (unboundedResult('/', a, b).precision > MAX_PRECISION) return fitted(quotient, scale, site);
  return isHeldAsBigInt(site.call.type) ? quotient : js`Number(${quotient})`;
});

const remainder = unlessZero((args, { call }) => {
  const isBig = alignsAsBigInt(args);
  const [a, b] = aligned(args, isBig);
  if (!isBig) return js`(${a} % ${b}) + 0`;
  return isHeldAsBigInt(call.type) ? js`${a} % ${b}` : js`Number(${a} % ${b})`;
});

/** The divisor may have more digits than the type of a remainder, and then the result may not fit. */
const positiveRemainder = unlessZero((args, site) => {
  const { block, call } = site;
  const isBig = alignsAsBigInt(args);
  const [a, b] = aligned(args, isBig);
  const rest = block.const('remainder', js`${a} % ${b}`);
  const result = js`${rest} < 0 && ${b} > 0 ? ${rest} + ${b} : ${rest}`;
  return fitted(isBig ? result : js`BigInt(${result})`, (call.type as DecimalType).scale, site);
});

function binary(operator: string, compute: Compute, mayNotFit = false): Overload {
  return {
    resolve(args) {
      const params = decimalOperands(args);
      // Spark divides a bare null as a double.
      if (!params || (operator === '/' && args[0].type.kind === 'null')) return undefined;
      const exact = unboundedResult(operator, params[0], params[1]);
      const mayFail =
        mayNotFit || exact.precision > MAX_PRECISION || ((operator === '/' || operator === '%') && mayBeZero(args[1]));
      return { params, type: boundedResult(exact), ...(mayFail && { nullable: true }) };
    },
    emit: nullPropagating(compute),
  };
}

const negative: Overload = {
  resolve: ([{ type }]) => (type.kind === 'decimal' ? { params: [type], type } : undefined),
  emit: nullPropagating(([{ type, code }]) => (isHeldAsBigInt(type) ? js`-${code}` : js`0 - ${code}`)),
};

const div: Overload = {
  resolve(args) {
    const params = decimalOperands(args);
    const mayBeLarge = params !== undefined && wholeDigits(params[0]) + params[1].scale > 15;
    return params && { params, type: types.long, throws: mayBeLarge, ...(mayBeZero(args[1]) && { nullable: true }) };
  },
  emit: nullPropagating(
    unlessZero((args, { block, call, hint }) => {
      const isBig = alignsAsBigInt(args);
      const [a, b] = aligned(args, isBig);
      const quotient = isBig ? js`Number(${a} / ${b})` : js`Math.trunc(${a} / ${b}) + 0`;
      return call.throws ? checkRange(block, hint, quotient, call.type, printExpr(call)) : quotient;
    }),
  ),
};

/** The operators on decimals, and on a decimal with a whole number. */
export const onDecimals = {
  '+': binary('+', add),
  '-': binary('-', subtract),
  '*': binary('*', multiply),
  '/': binary('/', divide),
  '%': binary('%', remainder),
  pmod: binary('%', positiveRemainder, true),
  div,
  negative,
} satisfies Record<string, Overload>;
