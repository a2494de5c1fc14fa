import { types } from '../../runtime/types.ts';
import { js } from '../emit/template.ts';
import { nullPropagating, type ScalarFunction } from './definition.ts';

// Functions with which the optimizer does the arithmetic of wide decimals in doubles.

/** Two whole numbers up to this size have an exact sum. */
export const LARGEST_EXACT = 4e15;

const toDouble = {
  kind: 'scalar',
  takes: 'a number',
  arity: [1, 1],
  resolve: ([{ type }]) => ({ params: [type], type: types.double }),
} satisfies Partial<ScalarFunction>;

export const unscaled: readonly ScalarFunction[] = [
  { ...toDouble, name: 'unscaled digits', emit: nullPropagating(([{ code }]) => code) },
  {
    ...toDouble,
    name: 'if exact',
    emit: nullPropagating(([{ code }]) => js`Math.abs(${code}) <= ${LARGEST_EXACT} ? ${code} : NaN`),
  },
];
