import { BATCH_SIZE } from '../../columns/source.ts';
import type { Field } from '../../types.ts';
import type { TextFile } from '../cells/format.ts';
import { Problems } from '../cells/problems.ts';
import { readCells } from '../cells/read-cells.ts';
import type { ColumnPlan } from '../scan/column-reader.ts';
import { chooseReadings, provenSpelling } from './choose-reading.ts';
import { ColumnProfile } from './profile.ts';

const SAMPLE_ROWS = BATCH_SIZE;
const SAMPLE_BYTES = 8 * 2 ** 20;
const SAMPLE_FILES = 64;

/** A file, and the column of its cells at which each field of the schema is. */
export interface Placed {
  readonly file: TextFile;
  readonly indexes: readonly number[];
}

async function sample(files: readonly Placed[], fields: readonly Field[]): Promise<ColumnProfile[]> {
  const lead = files[0].file;
  const kinds = fields.map(({ type }) => type.kind);
  const profiles = kinds.map((kind) => new ColumnProfile(lead, lead.typed && kind !== 'date' && kind !== 'timestamp'));
  let rows = 0;
  let bytes = 0;
  for (const { file, indexes } of files.slice(0, SAMPLE_FILES)) {
    // Malformed rows are the business of the scans that reach them.
    for await (const cells of readCells(file.body, file.tokenizer(new Problems(file.body.name, 'dropmalformed')))) {
      const taken = Math.min(cells.rows, SAMPLE_ROWS - rows);
      profiles.forEach((profile, at) =>
        profile[kinds[at] === 'string' ? 'addStrings' : 'add'](cells, indexes[at], 0, taken),
      );
      rows += taken;
      bytes += cells.rowStarts[taken - 1] - cells.rowStarts[0];
      if (rows === SAMPLE_ROWS || bytes > SAMPLE_BYTES) return profiles;
    }
  }
  return profiles;
}

/** Plans the fields of a given schema for each file, from the first rows alone. */
export async function planDeclared(files: readonly Placed[], fields: readonly Field[]): Promise<ColumnPlan[][]> {
  const profiles = await sample(files, fields);
  // Bad values may be among the first rows, so the reading that refuses no more of them than the other fits.
  const readings = chooseReadings(
    files.map(({ file }) => file),
    profiles,
    (survey, rival) => survey.words <= rival.words,
  );
  return files.map(({ file, indexes }) =>
    fields.map((declared, at) => {
      const field = file.options.mode === 'permissive' ? { ...declared, nullable: true } : declared;
      const encoding = field.type.kind === 'string' && profiles[at].repeats ? 'transient' : 'plain';
      const layout = { encoding, hasNulls: field.nullable } as const;
      return { field, index: indexes[at], layout, spelling: provenSpelling(file, readings[at]) };
    }),
  );
}
