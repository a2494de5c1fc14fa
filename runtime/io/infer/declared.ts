import { BATCH_SIZE } from '../../columns/source.ts';
import type { Field } from '../../types.ts';
import type { TextFile } from '../cells/format.ts';
import { Problems } from '../cells/problems.ts';
import { readCells } from '../cells/read-cells.ts';
import type { ColumnPlan } from '../scan/column-reader.ts';
import type { Dictionary } from '../text/dictionary.ts';
import type { Spelling } from '../text/spelling.ts';
import { chooseReadings, type Reading } from './choose-reading.ts';
import { ColumnProfile } from './profile.ts';
import { HAS_COMMA, HAS_POINT, ORDERED } from './traits.ts';

const SAMPLE_ROWS = BATCH_SIZE;
const SAMPLE_BYTES = 8 * 2 ** 20;

async function sample(file: TextFile, fields: readonly Field[], indexes: readonly number[]): Promise<ColumnProfile[]> {
  const kinds = fields.map(({ type }) => type.kind);
  const profiles = kinds.map((kind) => new ColumnProfile(file, file.typed && kind !== 'date' && kind !== 'timestamp'));
  let rows = 0;
  let bytes = 0;
  // Malformed rows are the business of the scans that reach them.
  for await (const cells of readCells(file, new Problems(file.body.name, 'dropmalformed'))) {
    cells.rows = Math.min(cells.rows, SAMPLE_ROWS - rows);
    profiles.forEach((profile, at) => {
      if (kinds[at] === 'string') profile.addStrings(cells, indexes[at]);
      else profile.add(cells, indexes[at]);
    });
    rows += cells.rows;
    bytes += cells.rowStarts[cells.rows - 1];
    if (rows === SAMPLE_ROWS || bytes > SAMPLE_BYTES) break;
  }
  return profiles;
}

/** Strings that only repeat in short runs, as the key of a sorted file does, would grow a dictionary with the file. */
function dictionaryOf({ dictionary, values, runs }: ColumnProfile): Dictionary | undefined {
  const distinct = dictionary?.size ?? 0;
  if (distinct === 0 || (distinct * 256 > values && (runs - distinct) * 4 < runs)) return undefined;
  dictionary?.publish();
  return dictionary;
}

/** Only what the options say or the sample proves. The rest stays open, and a value that needs it is refused. */
function spellingOf({ options, delimiter }: TextFile, reading: Reading): Spelling {
  const proven = (traits: number): Spelling | undefined =>
    typeof reading !== 'string' && reading.traits & traits ? reading.spelling : undefined;
  return {
    decimal: options.decimal ?? proven(HAS_POINT | HAS_COMMA)?.decimal ?? (delimiter === ';' ? 'either' : undefined),
    dateOrder: options.dateOrder ?? proven(ORDERED)?.dateOrder,
  };
}

/** Plans the fields of a given schema, which are at these columns of the cells, from the first rows alone. */
export async function planDeclared(
  file: TextFile,
  fields: readonly Field[],
  indexes: readonly number[],
): Promise<ColumnPlan[]> {
  const profiles = await sample(file, fields, indexes);
  // Bad values may be among the first rows, so the reading that refuses no more of them than the other fits.
  const readings = chooseReadings(file, profiles, (survey, rival) => survey.words <= rival.words);
  return fields.map((declared, at) => {
    const field = file.options.mode === 'permissive' ? { ...declared, nullable: true } : declared;
    const dictionary = field.type.kind === 'string' ? dictionaryOf(profiles[at]) : undefined;
    const layout = { encoding: dictionary ? 'dictionary' : 'plain', hasNulls: field.nullable } as const;
    return { field, index: indexes[at], layout, spelling: spellingOf(file, readings[at]), dictionary };
  });
}
