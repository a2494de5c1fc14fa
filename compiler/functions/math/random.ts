import type { Expression } from 'estree';
import { type DataType, types } from '../../../runtime/types.ts';
import { asBigInt } from '../../emit/decimal.ts';
import { js } from '../../emit/template.ts';
import { anyNull } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import { converted } from '../casts/index.ts';
import { isFoldable } from '../constant-arguments.ts';
import type { ScalarFunction, Site } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { commonType, isFloating, isIntegral, isNumeric } from '../type-rules.ts';

function isSeed(seed: Expr): boolean {
  return isFoldable(seed) && (isIntegral(seed.type) || seed.type.kind === 'null');
}

/** The next number of the run's generator, whose seed is the argument at this position. A null seed is zero. */
function drawSeeded(generator: Expression, at: number, { argument, block, call }: Site): Expression {
  const seed = argument(at);
  const value = seed.isNull ? js`${seed.isNull} ? 0n : ${asBigInt(seed)}` : asBigInt(seed);
  const made = js`new ${generator}(${value})`;
  if (call.args[at].kind === 'literal') return js`${block.program.state('random', made)}.next()`;
  return js`(${block.program.state('random', js`{ generator: null }`)}.generator ??= ${made}).next()`;
}

function drawUniform(site: Site, seedAt = 0): Expression {
  return site.call.args.length > seedAt ? drawSeeded(js`SeededRandom`, seedAt, site) : js`Math.random()`;
}

function drawNormal(site: Site): Expression {
  if (site.call.args.length > 0) return drawSeeded(js`GaussianRandom`, 0, site);
  return js`${site.block.program.state('random', js`new GaussianRandom()`)}.next()`;
}

function drawing(name: string, draw: (site: Site) => Expression): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'nothing, or a constant whole number as its seed',
    arity: [0, 1],
    spell: (texts) => `${name}(${texts.join()})`,
    resolve: (args) =>
      args.every(isSeed)
        ? { params: args.map((arg) => arg.type), type: types.double, nullable: false, volatile: true }
        : undefined,
    emit: (site) => ({ type: types.double, code: site.block.const(site.hint, draw(site)) }),
  };
}

/** A decimal is not widened to hold a whole number at the other end. */
function typeBetween(ends: readonly DataType[]): DataType | undefined {
  if (!ends.every((end) => isNumeric(end) || end.kind === 'null')) return undefined;
  if (ends.some((end) => end.kind === 'null')) return types.double;
  const decimals = ends.filter((end) => end.kind === 'decimal');
  return commonType(decimals.length > 0 && !ends.some(isFloating) ? decimals : ends);
}

const uniform: ScalarFunction = {
  kind: 'scalar',
  name: 'uniform',
  takes: 'two constant numbers, and perhaps a constant whole number as its seed',
  arity: [2, 3],
  resolve(args) {
    const [ends, seeds] = [args.slice(0, 2), args.slice(2)];
    const type = ends.every(isFoldable) && seeds.every(isSeed) ? typeBetween(ends.map((end) => end.type)) : undefined;
    const params = [types.double, types.double, ...seeds.map((seed) => seed.type)];
    const nullable = type?.kind === 'decimal' || ends.some((end) => end.nullable);
    return type && { params, type, nullable, volatile: true };
  },
  emit(site) {
    const [min, max] = [site.argument(0), site.argument(1)];
    const code = js`${min.code} + (${max.code} - ${min.code}) * ${drawUniform(site, 2)}`;
    const drawn = site.block.hold(site.hint, { type: types.double, code, isNull: anyNull([min, max]) });
    return converted(drawn, site.call.type, site);
  },
};

export const random: readonly Described[] = [
  described(drawing('rand', drawUniform), {
    aliases: ['random'],
    params: { 'seed?': 'int' },
    about: 'For each row a number from 0 up to 1. With a seed, they are those that Spark draws for one partition.',
    example: ['rand() < 1', 'true'],
  }),
  described(drawing('randn', drawNormal), {
    params: { 'seed?': 'int' },
    returns: 'double!',
    about: 'Like `rand`, but from the normal distribution with mean 0 and variance 1.',
    example: ['abs(randn()) < 100', 'true'],
  }),
  described(uniform, {
    params: { min: 'number', max: 'number', 'seed?': 'int' },
    returns: 'NumberOf<$min | $max>',
    about: 'Like `rand`, but between two constants, and whole if both are.',
    example: ['uniform(1, 7) between 1 and 6', 'true'],
  }),
];
