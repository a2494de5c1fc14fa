import type { Described } from '../description.ts';
import { explodes } from './explode.ts';
import { tuples } from './tuples.ts';

export const generators: readonly Described[] = [...explodes, ...tuples];
