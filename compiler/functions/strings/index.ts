import type { Described } from '../description.ts';
import { basics } from './basics.ts';
import { joining } from './concat.ts';
import { padding } from './padding.ts';
import { slices } from './slices.ts';

export const strings: readonly Described[] = [...basics, ...joining, ...padding, ...slices];
