import type { Described } from '../description.ts';
import { access } from './access.ts';
import { arrayLambdas } from './array-lambdas.ts';
import { arrays } from './arrays.ts';
import { constructors } from './constructors.ts';
import { fold } from './fold.ts';
import { mapLambdas } from './map-lambdas.ts';
import { maps } from './maps.ts';
import { order } from './order.ts';
import { sequence } from './sequence.ts';
import { sets } from './sets.ts';

export const collections: readonly Described[] = [
  ...constructors,
  ...access,
  ...arrays,
  ...sets,
  ...order,
  sequence,
  ...maps,
];

export const higherOrder: readonly Described[] = [...arrayLambdas, fold, ...mapLambdas];
