import type { BinaryOperator, Expression } from 'estree';
import { js } from '../../emit/template.ts';
import { constantValue, type Value } from '../../emit/value.ts';
import { printExpr } from '../../ir/print-expression.ts';
import { arithmetic } from '../arithmetic.ts';
import { nullPropagating, type ScalarFunction, type Site } from '../definition.ts';
import { type Described, described } from '../description.ts';
import { memberOf } from '../family.ts';
import { isIntegral, isNumeric } from '../type-rules.ts';
import { checkRange, isOutside, normalized } from '../whole-numbers.ts';

// Arithmetic that gives null where it fails.

/** A `long` between 2^53 and 2^63 has not overflowed for Spark, so it stays an error. */
function onWhole(operator: BinaryOperator): ScalarFunction['emit'] {
  return nullPropagating(([a, b], { block, call, hint }) => {
    const { type } = call;
    const exact: Expression = { type: 'BinaryExpression', operator, left: a.code, right: b.code };
    const result = block.const(hint, exact);
    const isNull = type.kind === 'long' ? js`Math.abs(${result}) > ${2 ** 63}` : isOutside(result, type);
    return block.unlessNull(hint, type, isNull, (inner) => ({
      type,
      code: normalized(type.kind === 'long' ? checkRange(inner, hint, result, type, printExpr(call)) : result, type),
    }));
  });
}

/** Of the overflows of times, only that of months is Spark's too. */
function onTimes(operator: ScalarFunction, site: Site): Value {
  const { block, call, hint } = site;
  // An error in an argument is not this call's to catch.
  call.args.forEach((_, at) => site.argument(at));
  const result = block.variable(hint, call.type);
  const error = block.program.names.fresh('error');
  const attempt = block.nested((inner) =>
    result.set(inner, operator.emit({ ...site, block: inner, argument: (at) => site.argument(at) })),
  );
  const failure = block.nested((inner) => result.set(inner, constantValue(null, call.type)));
  const isOurs = js`${error} instanceof FuseframeError`;
  const isCaught = call.type.kind === 'yearMonthInterval' ? isOurs : js`${isOurs} && ${error}.code === 'INVALID_VALUE'`;
  block.add`try { ${attempt} } catch (${error}) { if (!${isCaught}) throw ${error}; ${failure} }`;
  return result.get();
}

function attempted(name: string, symbol: '+' | '-' | '*' | '/' | '%'): ScalarFunction {
  const operator = memberOf(arithmetic, symbol);
  return {
    ...operator,
    name,
    resolve(args, use) {
      const signature = operator.resolve(args, use);
      if (!signature?.throws) return signature;
      return { ...signature, nullable: true, throws: signature.type.kind === 'long' || !isNumeric(signature.type) };
    },
    emit(site) {
      const { type } = site.call;
      if (isIntegral(type) && symbol !== '%') return onWhole(symbol)(site);
      return isNumeric(type) ? operator.emit(site) : onTimes(operator, site);
    },
  };
}

const ofTwo = { params: { a: 'number', b: 'number' }, returns: 'Common<NumberOf<$a | $b>>?' };

export const attempts: readonly Described[] = [
  described(attempted('try_add', '+'), {
    ...ofTwo,
    about: '`a + b`, or null if that overflows. A `long` past 2^53 is still an error.',
    example: ['try_add(100y, 100y)', null],
  }),
  described(attempted('try_subtract', '-'), {
    ...ofTwo,
    about: '`a - b`, or null if that overflows. A `long` past 2^53 is still an error.',
    example: ['try_subtract(-100y, 100y)', null],
  }),
  described(attempted('try_multiply', '*'), {
    ...ofTwo,
    about: '`a * b`, or null if that overflows. A `long` from 2^53 to 2^63 is still an error.',
    example: ['try_multiply(65536, 65536)', null],
  }),
  described(attempted('try_divide', '/'), {
    ...ofTwo,
    returns: 'double?',
    about: '`a / b`, and null for a divisor of zero even where `a` is an interval.',
    example: ['try_divide(9, 2)', '4.5'],
  }),
  described(attempted('try_mod', '%'), { ...ofTwo, about: '`a % b`.', example: ['try_mod(9, 0)', null] }),
];
