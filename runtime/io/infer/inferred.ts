import { describeValue } from '../../errors.ts';
import { types } from '../../types.ts';
import type { Cells } from '../cells/cells.ts';
import type { TextFile } from '../cells/format.ts';
import { place, Problems } from '../cells/problems.ts';
import { readCells } from '../cells/read-cells.ts';
import { warn } from '../options.ts';
import type { ColumnPlan } from '../scan/column-reader.ts';
import { chooseReadings, type Reading } from './choose-reading.ts';
import { ColumnProfile } from './profile.ts';
import { FEW_WORDS } from './survey.ts';
import { CODE, kindOfTraits, LONG, NULL_WORD, WORD } from './traits.ts';

/** Values that inference did not list may all differ, and a scan adds them to the dictionary. */
const MOST_UNLISTED = 2 ** 16;

const QUESTIONS = {
  decimal: "may have a decimal mark or a thousands separator. To read numbers, set decimal to ',' or '.'",
  dateOrder: "may have the day or the month first. To read dates, set dateOrder to 'dmy' or 'mdy'",
};

/** Says why a column that looks like numbers or dates is text. */
function explainText(file: TextFile, name: string, profile: ColumnProfile, reading: Reading): void {
  const { usual, other, values } = profile;
  const nearest = other.words < usual.words ? other : usual;
  const open = typeof reading === 'string';
  const strays = nearest.words <= FEW_WORDS && nearest.words * 2 < values && !(nearest.traits & CODE);
  const example = open ? (other.firstSpelled ?? usual.firstSpelled) : strays ? nearest.firstWord : undefined;
  const otherwise = kindOfTraits(nearest.traits & ~WORD, false);
  if (!example || (!open && (otherwise === 'string' || otherwise === 'unknown'))) return;
  const cause = open
    ? QUESTIONS[reading]
    : 'is unlike its other values. If it stands for a missing value, list it in nullValues';
  const where = place(file.body.name, example.line, name);
  warn(file.options, `${where}: the column is read as text, since ${describeValue(example.text)} ${cause}.`);
}

function planColumn(file: TextFile, index: number, profile: ColumnProfile, reading: Reading, rows: number): ColumnPlan {
  const name = file.names[index];
  const { traits, spelling } = typeof reading === 'string' ? profile.usual : reading;
  const kind = typeof reading === 'string' ? 'string' : kindOfTraits(traits, file.typed);
  if (kind === 'string' && !file.typed) explainText(file, name, profile, reading);
  const hasNulls = profile.values < rows || (kind !== 'string' && (traits & NULL_WORD) !== 0);
  const distinct = (profile.dictionary?.size ?? Infinity) + profile.unlisted;
  const repeats = kind === 'string' && distinct * 2 <= profile.values && profile.unlisted <= MOST_UNLISTED;
  const dictionary = repeats ? profile.dictionary : undefined;
  dictionary?.publish();
  const encoding = dictionary ? 'dictionary' : kind === 'long' && !(traits & LONG) ? 'narrow' : 'plain';
  const field = { name, type: types[kind], nullable: hasNulls };
  return { field, index, layout: { encoding, hasNulls }, spelling, dictionary };
}

/** Reads the whole file, so that the plans fit every value in it. `observe` is shown each batch. */
export async function inferColumns(file: TextFile, observe?: (cells: Cells) => void): Promise<ColumnPlan[]> {
  const problems = new Problems(file.body.name, file.options.mode);
  const profiles: ColumnProfile[] = [];
  const coverNames = (): void => {
    while (profiles.length < file.names.length) profiles.push(new ColumnProfile(file, file.typed));
  };
  let rows = 0;
  coverNames();
  for await (const cells of readCells(file, problems)) {
    coverNames();
    for (let column = 0; column < cells.width; column++) profiles[column].add(cells, column);
    rows += cells.rows;
    observe?.(cells);
  }
  for (const message of problems.warnings()) warn(file.options, message);
  const readings = chooseReadings(file, profiles, ({ traits }) => kindOfTraits(traits, file.typed) !== 'string');
  return profiles.map((profile, index) => planColumn(file, index, profile, readings[index], rows));
}
