import type { Described } from '../description.ts';
import { csvRecords, jsonRecords } from './records.ts';
import { ofJsonText } from './text.ts';

export { jsonMembers } from './text.ts';

export const json: readonly Described[] = [...ofJsonText, ...jsonRecords, ...csvRecords];
