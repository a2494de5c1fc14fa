import { defineQuery, F, udf as makeUdf, Window } from 'fuseframe';
import { FACTS, shapesOf, WEIGHTS } from './shapes.js';

const SHAPES = shapesOf({ F, udf: makeUdf, Window });

function queryOf(name, isCached) {
  const inputs = name === 'join' ? { facts: FACTS, weights: WEIGHTS } : { facts: FACTS };
  const options = { inputs, params: { least: 'int' }, cached: isCached ? Object.keys(inputs) : [] };
  return defineQuery(options, (frames, p) => SHAPES[name](frames, p.least));
}

export const udf = queryOf('udf', false);
export const manyKeys = queryOf('manyKeys', false);
export const join = queryOf('join', false);
export const window = queryOf('window', false);
export const top = queryOf('top', false);
export const udfCached = queryOf('udf', true);
export const manyKeysCached = queryOf('manyKeys', true);
export const joinCached = queryOf('join', true);
export const windowCached = queryOf('window', true);
export const topCached = queryOf('top', true);
