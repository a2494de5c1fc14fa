import type { Expression } from 'estree';
import { type DataType, intervalType, isInterval, types } from '../../runtime/types.ts';
import { powerOfTen } from '../../runtime/values/decimal.ts';
import { UNIT_SIZES } from '../../runtime/values/interval.ts';
import { asBigInt } from '../emit/decimal.ts';
import { js } from '../emit/template.ts';
import { zoneOf } from '../emit/time.ts';
import { zeroOf } from '../emit/value.ts';
import { printExpr } from '../ir/print-expression.ts';
import { asDecimal } from './decimal-types.ts';
import { nullPropagating, type Site } from './definition.ts';
import type { Overload } from './overloads.ts';
import { arithmeticType, commonType, fitsInt, fullInterval, isTemporal } from './type-rules.ts';
import { checkRange, normalized } from './whole-numbers.ts';

// Arithmetic on dates, timestamps and intervals.

const DAYS = intervalType('day');
const MICROS = intervalType('day', 'second');

/** The types to which the operands are coerced, and then the type of the result. */
type Typing = readonly [DataType, DataType, DataType];

/** A result that must be within the range of the call's type. */
export function checked(code: Expression, { block, call, hint }: Site): Expression {
  return normalized(checkRange(block, hint, code, call.type, printExpr(call)), call.type);
}

function overload(
  typing: (a: DataType, b: DataType, isSql: boolean) => Typing | undefined,
  compute: (a: Expression, b: Expression, site: Site) => Expression,
): Overload {
  return {
    resolve([a, b], { isSql = false }) {
      const found = typing(a.type, b.type, isSql);
      return found && { params: found.slice(0, 2), type: found[2], throws: true };
    },
    emit: nullPropagating(([a, b], site) => compute(a.code, b.code, site)),
  };
}

/** The same, with its operands the other way round. */
function swapped(inner: Overload): Overload {
  return {
    resolve(args, use) {
      const signature = inner.resolve(args.toReversed(), use);
      return signature && { ...signature, params: signature.params.toReversed() };
    },
    emit: (site) =>
      inner.emit({
        ...site,
        call: { ...site.call, args: site.call.args.toReversed() },
        argument: (at, block) => site.argument(1 - at, block),
      }),
  };
}

/** Moves a date or a timestamp on, or back. */
function moves(sign: (amount: Expression) => Expression): Overload[] {
  const days = overload(
    (a, b) => {
      const isDays = fitsInt(b) || (isInterval(b) && (b.end === 'day' || b.kind === 'yearMonthInterval'));
      return a.kind === 'date' && isDays ? [a, b, a] : undefined;
    },
    (date, amount, site) => {
      const { kind } = site.call.args[1].type;
      if (kind === 'yearMonthInterval') return checked(js`addMonths(${date}, ${sign(amount)})`, site);
      return checked(
        js`${date} + ${sign(kind === 'dayTimeInterval' ? js`${amount} / ${UNIT_SIZES.day}` : amount)}`,
        site,
      );
    },
  );
  const time = overload(
    (a, b, isSql) => {
      if (isTemporal(a) && (isInterval(b) || b.kind === 'null'))
        return [types.timestamp, isInterval(b) ? b : MICROS, types.timestamp];
      return isSql && a.kind === 'string' && b.kind === 'dayTimeInterval' ? [types.timestamp, b, a] : undefined;
    },
    (timestamp, amount, { block, call, hint }) => {
      const add = call.args[1].type.kind === 'yearMonthInterval' ? js`addMonthsToTimestamp` : js`addDayTime`;
      const moved = block.const(hint, js`${add}(${timestamp}, ${sign(amount)}, ${zoneOf(block)})`);
      return call.type.kind === 'string' ? js`timestampText(${moved}, ${zoneOf(block)})` : moved;
    },
  );
  return [days, time];
}

function ofIntervals(apply: (a: Expression, b: Expression) => Expression): Overload {
  return overload(
    (a, b) => {
      const type = commonType([a, b]);
      return type && isInterval(type) ? [type, type, type] : undefined;
    },
    (a, b, site) => checked(apply(a, b), site),
  );
}

const between = overload(
  (a, b, isSql) => {
    const type = commonType([isSql && a.kind === 'string' && b.kind === 'date' ? b : a, b]);
    return type && isTemporal(type) ? [type, type, type.kind === 'date' ? DAYS : MICROS] : undefined;
  },
  // Whole days are exact even past 2^53 microseconds.
  (a, b, site) =>
    site.call.args[0].type.kind === 'date'
      ? js`(${a} - ${b}) * ${UNIT_SIZES.day}`
      : checked(js`microsBetween(${b}, ${a}, ${zoneOf(site.block)})`, site),
);

/** An interval times a number or over it, with halves rounded away from zero. */
function scaled(isDivision: boolean): Overload {
  return overload(
    (a, b, isSql) => {
      const factor = arithmeticType([b], isSql);
      return isInterval(a) && factor ? [a, factor, fullInterval(a)] : undefined;
    },
    (interval, factor, site) => {
      const { block, call } = site;
      const { type } = call.args[1];
      const isUndefined = isDivision
        ? js`${factor} === ${zeroOf(type)} || ${factor} !== ${factor}`
        : js`${factor} !== ${factor}`;
      block.add`if (${isUndefined}) throw new FuseframeError('INVALID_VALUE', ${`${printExpr(call)} is no interval, since the number is ${isDivision ? 'zero or ' : ''}NaN.`});`;
      const decimal = asDecimal(type);
      if (!decimal) {
        const exact = block.const('scaled', isDivision ? js`${interval} / ${factor}` : js`${interval} * ${factor}`);
        return checked(
          js`${exact} === ${exact} ? Math.sign(${exact}) * Math.round(Math.abs(${exact})) : Infinity`,
          site,
        );
      }
      const ratio = [asBigInt({ type, code: factor }), js`${powerOfTen(decimal.scale)}`];
      const [over, under] = isDivision ? ratio.toReversed() : ratio;
      return checked(js`Number(divideHalfUp(BigInt(${interval}) * ${over}, ${under}))`, site);
    },
  );
}

const forwards = moves((amount) => amount);

const negative: Overload = {
  resolve: ([{ type }]) => (isInterval(type) ? { params: [type], type, throws: true } : undefined),
  emit: nullPropagating(([{ code }], site) => checked(js`-${code}`, site)),
};

export const onTimes = {
  '+': [ofIntervals((a, b) => js`${a} + ${b}`), ...forwards, ...forwards.map(swapped)],
  '-': [ofIntervals((a, b) => js`${a} - ${b}`), between, ...moves((amount) => js`-${amount}`)],
  '*': [scaled(false), swapped(scaled(false))],
  '/': [scaled(true)],
  negative: [negative],
} satisfies Record<string, readonly Overload[]>;
