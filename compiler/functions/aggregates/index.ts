import type { Described } from '../description.ts';
import { bits } from './bits.ts';
import { collect, collectForms } from './collect.ts';
import { counts } from './counts.ts';
import { decimalForms } from './decimals.ts';
import { extremes } from './extremes.ts';
import { listagg, listaggForms } from './listagg.ts';
import { centralMoments } from './moments.ts';
import { percentileForms, percentiles } from './percentiles.ts';
import { picks } from './picks.ts';
import { regression } from './regression.ts';
import { sketches, sketchForms } from './sketches.ts';
import { sums } from './sums.ts';

export const aggregates: readonly Described[] = [
  ...counts,
  ...sums,
  ...extremes,
  ...bits,
  ...picks,
  ...collect,
  listagg,
];

export const statistics: readonly Described[] = [...centralMoments, ...regression, ...percentiles, ...sketches];

/** What calls with clauses are lowered to. No query can name them. */
export const aggregateForms: readonly Described[] = [
  ...collectForms,
  ...decimalForms,
  ...listaggForms,
  ...percentileForms,
  ...sketchForms,
];
