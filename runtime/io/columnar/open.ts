import type { ColumnSource } from '../../columns/source.ts';
import type { Field } from '../../types.ts';
import type { FileBytes } from '../input/chunks.ts';
import { missingColumn } from '../names.ts';
import { checkByRules } from '../option-rules.ts';
import type { Input } from '../parts/find.ts';
import { openParts } from '../parts/open.ts';
import type { ColumnarFile } from './file.ts';
import { sizeOf } from './numbers.ts';
import { COLUMNAR_RULES, type ColumnarOptions } from './options.ts';
import { ColumnPlan, type Match, matchColumns } from './plan.ts';
import type { NamedFile } from './read-ahead.ts';
import { sourceOf } from './scan.ts';
import { blame, Site } from './site.ts';
import { isText, leavesOf, needsSize, type Part, type Size, type StoredWhole } from './stored.ts';

/** A declared type needs no sizes, so the values are then not read for them. */
async function sizesOf<P extends Part>(
  file: ColumnarFile<P>,
  { name, part, declared }: Match<P>,
): Promise<Map<Part, Size>> {
  const sizes = new Map<Part, Size>();
  for (const leaf of (part ? leavesOf(part) : []).filter(needsSize)) {
    let size = file.knownSize(leaf);
    try {
      if (!size && !declared) {
        size = 'narrow';
        for await (const raw of file.rawValues(leaf)) size = sizeOf(raw, (leaf.stored as StoredWhole).signed, size);
      }
    } catch (cause) {
      throw blame(file.name, new Site(file.name, name).column, cause);
    }
    if (size) sizes.set(leaf, size);
  }
  return sizes;
}

/** The text columns that repeat in at least half of the files. The files agree, so that their union keeps the codes. */
async function repeating<P extends Part>(
  files: readonly ColumnarFile<P>[],
  matches: readonly Match<P>[][],
): Promise<Set<string>> {
  const votes = new Map<string, number>();
  for (const [at, file] of files.entries()) {
    for (const { name, part } of matches[at]) {
      if (isText(part)) votes.set(name, (votes.get(name) ?? 0) + ((await file.repeats(part)) ? 1 : -1));
    }
  }
  return new Set([...votes].filter(([, lead]) => lead >= 0).map(([name]) => name));
}

async function sourcesOf<P extends Part>(
  files: readonly ColumnarFile<P>[],
  options: ColumnarOptions,
): Promise<ColumnSource[]> {
  const matches = files.map(({ columns }) => matchColumns(columns, options.schema));
  const repeats = await repeating(files, matches);
  const sources: ColumnSource[] = [];
  for (const [index, file] of files.entries()) {
    const plans: (ColumnPlan<P> | undefined)[] = [];
    for (const [at, match] of matches[index].entries()) {
      const { name, part, declared } = match;
      // A column may have been added after some of the files were written. One that no file has is a mistake.
      if (!part && !(declared?.nullable && matches.some((list) => list[at].part)))
        throw missingColumn(
          file.name,
          name,
          file.columns.map((column) => column.name),
        );
      const coded = isText(part) && repeats.has(name) ? 'transient' : undefined;
      const sizes = await sizesOf(file, match);
      plans.push(part && new ColumnPlan(file.name, match, part, { sizes, coded, mayBeNull: file.mayBeNull(part) }));
    }
    const fields = plans.map((plan, at) => plan?.field ?? (matches[index][at].declared as Field));
    sources.push(sourceOf(file, fields, plans, options));
  }
  return sources;
}

/** Opens the files of an input as one lazy source. */
export async function openColumnar<P extends Part>(
  input: Input,
  options: ColumnarOptions,
  endings: readonly string[],
  openFile: (file: NamedFile) => Promise<ColumnarFile<P>>,
): Promise<ColumnSource> {
  checkByRules(options, COLUMNAR_RULES);
  const open = async (all: readonly FileBytes[], schema: ColumnarOptions['schema']): Promise<ColumnSource[]> => {
    const files: ColumnarFile<P>[] = [];
    for (const bytes of all) {
      const random = await bytes.random();
      const file: NamedFile = { name: bytes.name, size: random.size, read: (start, end) => random.read(start, end) };
      try {
        files.push(await openFile(file));
      } catch (cause) {
        throw blame(file.name, 'its metadata', cause);
      }
    }
    return sourcesOf(files, { ...options, schema });
  };
  return openParts(input, { endings, open }, options);
}
