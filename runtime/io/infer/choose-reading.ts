import type { TextFile } from '../cells/format.ts';
import type { Spelling } from '../text/spelling.ts';
import { HAS_COMMA, HAS_POINT, NUMBER, ORDERED, SPELLED, TEXT } from '../text/traits.ts';
import type { ColumnProfile } from './profile.ts';
import type { Survey } from './survey.ts';

/** The survey that reads a column rightly, or the option that would have to say which does. */
export type Reading = Survey | 'decimal' | 'dateOrder';

/** Whether a survey makes sense of a column. */
export type Fits = (survey: Survey, rival: Survey) => boolean;

/** Whether some column of numbers makes sense in just this one of the two spellings. */
function proves(survey: Survey, rival: Survey, mark: number): boolean {
  return (survey.traits & TEXT) === 0 && (rival.traits & TEXT) !== 0 && (survey.traits & mark) !== 0;
}

/** Decides between the two readings of each column from what the files prove, never from what is likely. */
export function chooseReadings(files: readonly TextFile[], profiles: readonly ColumnProfile[], fits: Fits): Reading[] {
  const file = files.find(({ delimiter }) => delimiter === ';') ?? files[0];
  const { decimal, dateOrder } = file.options;
  // Files that differ in their delimiter may differ in their decimal mark, so they prove nothing of each other.
  const areAlike = files.every(({ delimiter }) => delimiter === file.delimiter);
  const points = areAlike && profiles.some(({ usual, other }) => proves(usual, other, HAS_POINT));
  const commas = areAlike && profiles.some(({ usual, other }) => proves(other, usual, HAS_COMMA));
  // Outside files with semicolons, `1,5` is as often a list as a number.
  const european = file.delimiter === ';';

  return profiles.map(({ usual, other }): Reading => {
    const traits = usual.traits | other.traits;
    if (file.typed && traits & NUMBER) return usual;
    if (!(traits & SPELLED) || !fits(other, usual)) return usual;
    const both = fits(usual, other);
    if (traits & ORDERED) return dateOrder ? usual : both ? 'dateOrder' : other;
    if (decimal) return usual;
    if (european && commas && !(both && points)) return other;
    if (!both) return 'decimal';
    if (points && !commas) return usual;
    const plainPoints = !(traits & HAS_COMMA) && !european && (file.delimiter === ',' || !commas);
    return plainPoints ? usual : 'decimal';
  });
}

/** Only what the options say or the first rows prove. The rest stays open, and a value that needs it is refused. */
export function provenSpelling({ options, delimiter }: TextFile, reading: Reading): Spelling {
  const proven = (traits: number): Spelling | undefined =>
    typeof reading !== 'string' && reading.traits & traits ? reading.spelling : undefined;
  return {
    decimal: options.decimal ?? proven(HAS_POINT | HAS_COMMA)?.decimal ?? (delimiter === ';' ? 'either' : undefined),
    dateOrder: options.dateOrder ?? proven(ORDERED)?.dateOrder,
  };
}
