import type { Described } from '../description.ts';
import { matching } from './matching.ts';
import { searches } from './searches.ts';

export const patterns: readonly Described[] = [...matching, ...searches];
