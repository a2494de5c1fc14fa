import { comparison } from '../comparison.ts';
import type { ScalarFunction } from '../definition.ts';
import { type Described, described } from '../description.ts';
import { memberOf } from '../family.ts';
import { logic } from '../logic.ts';
import { coalesce, when } from './choices.ts';
import { extreme } from './extremes.ts';
import { isnan, nanvl } from './nan.ts';
import { nullif, nullifzero, nvl2, zeroifnull } from './shorthands.ts';

const ifElse: ScalarFunction = {
  ...when,
  name: 'if',
  arity: [3, 3],
  takes: 'a boolean, and two values of one kind',
  spell: (args) => `(IF(${args.join(', ')}))`,
};

const ifnull: ScalarFunction = { ...coalesce, name: 'ifnull', arity: [2, 2], takes: 'two values of one kind' };

const several = { first: 'any', second: 'any', '...others': 'any' };

export const conditional: readonly Described[] = [
  described(when, {
    params: { condition: 'boolean', value: 'any' },
    about:
      'The value of the first condition that is true, or else the last value, or null. In SQL it is written with `CASE`, and in the DSL goes on with `.when()` and `.otherwise()`.',
    example: ["case when 1 > 2 then 'odd' else 'as ever' end", 'as ever'],
  }),
  described(ifElse, {
    params: { condition: 'boolean', yes: 'any', no: 'any' },
    about: '`yes` where the condition is true, and `no` where it is false or null.',
    example: ["if(null, 'yes', 'no')", 'no'],
  }),
  described(coalesce, {
    params: { first: 'any', '...others': 'any' },
    about: 'The first argument that is not null. Those after it are not evaluated.',
    example: ['coalesce(null, 4, 5)', '4'],
  }),
  described(ifnull, {
    aliases: ['nvl'],
    params: { value: 'any', fallback: 'any' },
    about: '`coalesce` of two values.',
    example: ["ifnull(null, 'none')", 'none'],
  }),
  described(nvl2, {
    params: { test: 'any', present: 'any', absent: 'any' },
    about: '`present` where `test` is not null, and `absent` where it is.',
    example: ["nvl2(0, 'some', 'none')", 'some'],
  }),
  described(nullif, {
    params: { value: 'any', other: 'any' },
    about: 'Null where the two are equal, and otherwise `value`.',
    example: ["nullif('n/a', 'n/a')", null],
  }),
  described(nullifzero, {
    params: { x: 'number' },
    returns: '$x?',
    about: '`nullif(x, 0)`.',
    example: ['nullifzero(0.0)', null],
  }),
  described(zeroifnull, {
    params: { x: 'number' },
    returns: 'NumberOf<$x>!',
    about: '`coalesce(x, 0)`.',
    example: ['zeroifnull(1 / 0)', '0.0'],
  }),
  described(nanvl, {
    params: { x: 'double', fallback: 'double' },
    returns: 'double',
    about: '`fallback` where `x` is NaN, and otherwise `x`.',
    example: ['nanvl(sqrt(-1), 0)', '0.0'],
  }),
  described(isnan, {
    params: { x: 'double' },
    returns: 'boolean!',
    about: 'Whether a number is NaN. It is false for null.',
    example: ['isnan(sqrt(-1))', 'true'],
  }),
  described(
    { ...memberOf(logic, 'isnull'), spell: ([value]) => `(${value} IS NULL)` },
    { params: { value: 'any' }, returns: 'boolean!', about: '`value IS NULL`.', example: ['isnull(1 / 0)', 'true'] },
  ),
  described(
    { ...memberOf(logic, 'isnotnull'), spell: ([value]) => `(${value} IS NOT NULL)` },
    {
      params: { value: 'any' },
      returns: 'boolean!',
      about: '`value IS NOT NULL`.',
      example: ["isnotnull('')", 'true'],
    },
  ),
  described(
    { ...memberOf(comparison, '<=>'), name: 'equal_null' },
    {
      params: { a: 'any', b: 'any' },
      returns: 'boolean!',
      about: '`a <=> b`.',
      example: ['equal_null(null, 0)', 'false'],
    },
  ),
  described(extreme('greatest', '>'), {
    params: several,
    about: 'The greatest argument that is not null. NaN is greater than every number.',
    example: ['greatest(3, null, 8)', '8'],
  }),
  described(extreme('least', '<'), {
    params: several,
    about: 'The least argument that is not null.',
    example: ["least('pear', 'fig')", 'fig'],
  }),
];
