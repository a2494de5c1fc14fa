import type { Described } from '../description.ts';
import { timeBucket } from './buckets.ts';
import { dates } from './dates.ts';
import { epoch } from './epoch.ts';
import { extractField } from './extract.ts';
import { fields } from './fields.ts';
import { formats } from './formats.ts';
import { makers } from './make.ts';
import { present } from './present.ts';
import { byUnits } from './units.ts';

export const datetime: readonly Described[] = [
  ...present,
  ...fields,
  extractField,
  ...dates,
  ...byUnits,
  timeBucket,
  ...formats,
  ...epoch,
  ...makers,
];
