import { type DataType, isHeldAsBigInt, isInterval, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { orNull } from '../../emit/value.ts';
import { printExpr } from '../../ir/print-expression.ts';
import { arithmetic, pmod } from '../arithmetic.ts';
import { nullPropagating, type ScalarFunction } from '../definition.ts';
import { type Described, described } from '../description.ts';
import { memberOf } from '../family.ts';
import { simple, takesAs } from '../simple.ts';
import { arithmeticType } from '../type-rules.ts';
import { checkRange, isHeldAsInt, normalized } from '../whole-numbers.ts';

const abs: ScalarFunction = {
  kind: 'scalar',
  name: 'abs',
  takes: 'a number or an interval',
  arity: [1, 1],
  resolve([arg], { isSql }) {
    const type = isInterval(arg.type) ? arg.type : arithmeticType([arg.type], isSql);
    // In two's complement the least number has no opposite.
    return type && { params: [type], type, throws: isHeldAsInt(type) || type.kind === 'int64' };
  },
  emit: nullPropagating(([{ code, type }], { block, call }) => {
    const size = isHeldAsBigInt(type) ? js`${code} < 0n ? -${code} : ${code}` : js`Math.abs(${code})`;
    return call.throws ? normalized(checkRange(block, 'size', size, type, printExpr(call)), type) : size;
  }),
};

const widthBucket: ScalarFunction = {
  kind: 'scalar',
  name: 'width_bucket',
  takes: 'three numbers or three intervals, and a count',
  arity: [4, 4],
  resolve(args, use) {
    const points = args.slice(0, 3).map(({ type }) => type);
    const interval = points.find(isInterval);
    const fits = (type: DataType): boolean =>
      interval ? type.kind === interval.kind : takesAs(type, types.double, use);
    if (!points.every(fits) || !takesAs(args[3].type, types.long, use)) return undefined;
    const params = [...points.map((type) => (interval ? type : types.double)), types.long];
    return { params, type: types.long, nullable: true, throws: true };
  },
  emit: nullPropagating((args, { block, call, hint }) => {
    const bucket = js`bucketOfWidth(${args.map(({ code }) => code)})`;
    return orNull(checkRange(block, hint, bucket, types.long, printExpr(call)), types.long);
  }),
};

const ofTwo = { params: { dividend: 'number', divisor: 'number' }, returns: 'Common<NumberOf<$dividend | $divisor>>?' };

export const numbers: readonly Described[] = [
  described(abs, {
    params: { x: 'number' },
    about: 'A number or an interval without its sign.',
    example: ['abs(-4.5)', '4.5'],
  }),
  described(memberOf(arithmetic, 'negative'), {
    params: { x: 'number' },
    returns: 'NumberOf<$x>',
    about: '`-x`.',
    example: ['negative(6)', '-6'],
  }),
  described(
    { ...memberOf(arithmetic, 'positive'), spell: ([x]) => `(+ ${x})` },
    { params: { x: 'number' }, returns: 'NumberOf<$x>', about: '`+x`.', example: ['positive(-6)', '-6'] },
  ),
  described(
    { ...memberOf(arithmetic, '%'), name: 'mod' },
    { ...ofTwo, about: '`dividend % divisor`.', example: ['mod(-9, 4)', '-1'] },
  ),
  described(pmod, {
    ...ofTwo,
    about: 'The remainder, which is never negative for a positive divisor. It is null for a divisor of zero.',
    example: ['pmod(-9, 4)', '3'],
  }),
  simple({
    name: 'factorial',
    params: { n: 'int' },
    returns: 'int64?',
    about: 'The product of 1 to `n` as an `int64`, or null unless `n` is from 0 to 20.',
    example: ['factorial(19)', '121645100408832000'],
    emit: ([n], { block, hint }) => orNull(block.const(hint, js`factorialOf(${n.code})`), types.int64),
  }),
  described(widthBucket, {
    params: { x: 'double', start: 'double', end: 'double', count: 'long' },
    returns: 'long?',
    about:
      'Which of `count` equal buckets from `start` to `end` has `x`, from 1. It is 0 before the first and `count + 1` after the last, and null if there are no such buckets.',
    example: ['width_bucket(45, 0, 100, 10)', '5'],
  }),
];
