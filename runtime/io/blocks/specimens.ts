import { types } from '../../types.ts';
import { ColumnProfile } from '../infer/profile.ts';
import type { ColumnPlan } from '../scan/column-reader.ts';
import { Scan } from '../scan/scan.ts';
import { StringPacker } from '../scan/strings.ts';
import { BlockReader } from './block.ts';
import { MergedDictionary } from './dictionaries.ts';
import { type PortableFile, restored } from './portable.ts';

const specimens: object[] = [];

/**
 * Keeps an object of each class that parsers work on. V8 forgets the shape of a class that has none left, and with it
 * their optimised code, which takes about as long to make again as 30 MB take to parse.
 */
export function keepSpecimens({ dialect }: PortableFile): void {
  if (specimens.length > 0) return;
  const sent = { name: '', size: 1, options: {}, names: [''], dialect, required: 1 };
  const file = restored(sent, () => undefined);
  const plan: ColumnPlan = {
    field: { name: '', type: types.string, nullable: false },
    index: 0,
    layout: { encoding: 'transient', hasNulls: false },
    spelling: { decimal: undefined, dateOrder: undefined },
  };
  const scan = new Scan(file, [plan], 'declared', new Set([0]));
  const reader = new BlockReader(sent, scan.tokenizer);
  specimens.push(scan, reader, new ColumnProfile(file, false), new StringPacker(0), new MergedDictionary());
}
