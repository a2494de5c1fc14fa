import type { Described } from '../description.ts';
import { basics } from './basics.ts';
import { joining } from './concat.ts';
import { encodings } from './encodings.ts';
import { formatting } from './formatting.ts';
import { padding } from './padding.ts';
import { pictures } from './pictures.ts';
import { randstr } from './random.ts';
import { rewriting } from './rewriting.ts';
import { search } from './search.ts';
import { slices } from './slices.ts';

export const strings: readonly Described[] = [
  basics,
  encodings,
  formatting,
  joining,
  padding,
  pictures,
  randstr,
  rewriting,
  search,
  slices,
].flat();
