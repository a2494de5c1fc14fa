import { isHeldAsBigInt, isInterval, types } from '../../runtime/types.ts';
import { js } from '../emit/template.ts';
import { printExpr } from '../ir/print-expression.ts';
import { nullPropagating, type ScalarFunction } from './definition.ts';
import { simple } from './simple.ts';
import { arithmeticType, isIntegral } from './type-rules.ts';
import { checkRange, isHeldAsInt, normalized } from './whole-numbers.ts';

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

const rand: ScalarFunction = {
  kind: 'scalar',
  name: 'rand',
  takes: 'nothing, or a constant whole number as its seed',
  arity: [0, 1],
  resolve: (args) =>
    args.every(({ kind, type }) => kind === 'literal' && (isIntegral(type) || type.kind === 'null'))
      ? { params: args.map((arg) => arg.type), type: types.double, nullable: false, volatile: true }
      : undefined,
  emit({ call, block, hint }) {
    const seed = call.args.at(0);
    const draw =
      seed?.kind === 'literal'
        ? js`${block.program.state('random', js`new SeededRandom(${BigInt(seed.value ?? 0)})`)}.next()`
        : js`Math.random()`;
    return { type: call.type, code: block.const(hint, draw) };
  },
};

const sqrt = simple({
  name: 'sqrt',
  params: { x: 'double' },
  returns: 'double',
  about: 'The square root, or NaN for a negative number.',
  example: ['sqrt(6.25)', '2.5'],
  spell: ([x]) => `SQRT(${x})`,
  emit: ([x]) => js`Math.sqrt(${x.code})`,
});

export const math: readonly ScalarFunction[] = [abs, rand, sqrt];
