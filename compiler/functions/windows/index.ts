import type { Described } from '../description.ts';
import { otherRows } from './other-rows.ts';
import { ranks } from './ranks.ts';

export const windowFunctions: readonly Described[] = [...ranks, ...otherRows];
