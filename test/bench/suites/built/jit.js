import { F, fromColumns, fromRows, udf, Window } from '../../../../dist/compiler/index.js';
import { loading } from '../../loading.js';
import { INPUTS, LEAST } from './data.js';
import { queriesOf } from './queries.js';
import { FACTS, shapesOf, WEIGHTS } from './shapes.js';

const SHAPES = shapesOf({ F, udf, Window });

function framesOf(form) {
  const from = form === 'columns' ? fromColumns : fromRows;
  return { facts: from(INPUTS[form].facts, FACTS), weights: from(INPUTS[form].weights, WEIGHTS) };
}

const { facts, weights } = framesOf('columns');
const cached = await loading(async () => ({ facts: await facts.cache(), weights: await weights.cache() }));

// Only cached frames are kept from run to run, as a built query keeps nothing of plain data.
export const queries = queriesOf((shape, form) =>
  SHAPES[shape](form === 'cached' ? cached : framesOf(form), LEAST).collectSync({ threads: 1 }),
);

export { toColumns } from './data.js';
