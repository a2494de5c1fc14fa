import type { Described } from '../description.ts';
import { attempts } from './attempts.ts';
import { digits } from './digits.ts';
import { numbers } from './numbers.ts';
import { random } from './random.ts';
import { real } from './real.ts';
import { rounding } from './rounding.ts';

export const math: readonly Described[] = [...numbers, ...real, ...rounding, ...digits, ...random, ...attempts];
