import { describeValue } from '../../errors.ts';
import { type DataType, types } from '../../types.ts';
import type { TextFile } from '../cells/format.ts';
import { Problems } from '../cells/problems.ts';
import { place } from '../messages.ts';
import { warn } from '../options.ts';
import type { Basis, ColumnPlan } from '../scan/column-reader.ts';
import { CODE, kindOfTraits, LONG, NULL_WORD, NUMBER, STRUCTURE, WORD } from '../text/traits.ts';
import type { Pass } from './batch.ts';
import { chooseReadings, provenSpelling, type Reading } from './choose-reading.ts';
import { profileFile } from './pass.ts';
import { ColumnProfile } from './profile.ts';
import { FEW_WORDS } from './survey.ts';

const QUESTIONS = {
  decimal: "may have a decimal mark or a thousands separator. To read numbers, set decimal to ',' or '.'",
  dateOrder: "may have the day or the month first. To read dates, set dateOrder to 'dmy' or 'mdy'",
};

/** What inference makes of some files. */
export interface Inference {
  readonly basis: Basis;
  /** For each file. */
  readonly plans: readonly ColumnPlan[][];
  readonly passes: readonly Pass[];
}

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
  const where = place(example.file, example.line, name);
  warn(file.options, `${where}: the column is read as text, since ${describeValue(example.text)} ${cause}.`);
}

function typeOf({ typed }: TextFile, profile: ColumnProfile, reading: Reading, isSample: boolean): DataType {
  if (typeof reading === 'string') return types.string;
  if (reading.traits === STRUCTURE) return profile.shape.type(isSample);
  const kind = kindOfTraits(reading.traits, typed);
  const isOpen = kind === 'null' || (kind === 'string' && (reading.traits & NUMBER) !== 0);
  return isSample && isOpen ? types[typed ? 'unknown' : 'string'] : types[kind];
}

/** `rows` is the number in all the files, or undefined if some were not read. */
function planColumn(
  file: TextFile,
  name: string,
  profile: ColumnProfile,
  reading: Reading,
  rows: number | undefined,
): Omit<ColumnPlan, 'index'> {
  const isSample = rows === undefined;
  const { traits, spelling } = typeof reading === 'string' ? profile.usual : reading;
  const type = typeOf(file, profile, reading, isSample);
  const isString = type.kind === 'string';
  if (isString && !file.typed) explainText(file, name, profile, reading);
  const hasNulls =
    isSample || profile.values === 0 || profile.values < rows || (!isString && (traits & NULL_WORD) !== 0);
  const isNarrow = type.kind === 'long' && !isSample && !(traits & LONG);
  const encoding = isString && profile.repeats ? 'transient' : isNarrow ? 'narrow' : 'plain';
  return {
    field: { name, type, nullable: hasNulls },
    layout: { encoding, hasNulls },
    spelling: isSample ? provenSpelling(file, reading) : spelling,
  };
}

/**
 * Reads the files whole, or as far as `inferRows` says, so that the plans fit every value read. Columns of one name
 * are one column: a `00501` in the last file makes text of the `12345` in the first.
 */
export async function inferColumns(files: readonly TextFile[]): Promise<Inference> {
  const [lead] = files;
  const { mode, inferRows = Infinity } = lead.options;
  const profiles = new Map<string, ColumnProfile>();
  const profileOf = (name: string): ColumnProfile => {
    const profile = profiles.get(name) ?? new ColumnProfile(lead, lead.typed);
    profiles.set(name, profile);
    return profile;
  };
  const passes: Pass[] = [];
  const warnings: string[] = [];
  for (const file of files) {
    const problems = new Problems(file.body.name, mode);
    passes.push(await profileFile(file, profileOf, problems, inferRows));
    warnings.push(...problems.warnings());
    file.names.forEach(profileOf);
  }
  const isWhole = passes.every((pass) => pass.isWhole);
  if (isWhole) for (const message of warnings) warn(lead.options, message);
  const rows = isWhole ? passes.reduce((count, pass) => count + pass.rows, 0) : undefined;
  const fits = ({ traits }: { traits: number }): boolean => kindOfTraits(traits, lead.typed) !== 'string';
  const readings = chooseReadings(files, [...profiles.values()], fits);
  const columns = new Map(
    Array.from(profiles, ([name, profile], at) => [name, planColumn(lead, name, profile, readings[at], rows)]),
  );
  const plans = files.map(({ names }) => names.map((name, index) => ({ ...columns.get(name), index }) as ColumnPlan));
  return { basis: isWhole ? 'inferred' : 'sampled', plans, passes };
}
