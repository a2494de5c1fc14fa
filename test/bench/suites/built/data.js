import { factColumns, weightColumns } from '../../data.js';

const FEW_ROWS = 1000;

export const LEAST = 1;

const rowsOf = ({ id1, id3, id4, id6, v1, v3 }) =>
  id1.map((_, at) => ({ id1: id1[at], id3: id3[at], id4: id4[at], id6: id6[at], v1: v1[at], v3: v3[at] }));

const columns = { facts: factColumns(), weights: weightColumns() };
const rows = {
  facts: rowsOf(columns.facts),
  weights: Array.from(columns.weights.id6, (id6, at) => ({ id6, w: columns.weights.w[at] })),
};
const few = { facts: rows.facts.slice(0, FEW_ROWS), weights: rows.weights.slice(0, FEW_ROWS) };

/** The two tables in each plain form. */
export const INPUTS = { rows, columns, few };

export { toColumns } from '../small/data.js';
