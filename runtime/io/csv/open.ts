import type { ColumnSource } from '../../columns/source.ts';
import { describeValue, FuseframeError } from '../../errors.ts';
import type { Field } from '../../types.ts';
import type { GenerateParser } from '../cells/direct.ts';
import type { TextFile } from '../cells/format.ts';
import { planDeclared } from '../infer/declared.ts';
import { inferColumns } from '../infer/inferred.ts';
import type { FileBytes } from '../input/chunks.ts';
import { openText } from '../input/text.ts';
import { malformed, place } from '../messages.ts';
import { distinctNames } from '../names.ts';
import { checkByRules } from '../option-rules.ts';
import { CSV_RULES, type CsvOptions, warn } from '../options.ts';
import type { Input } from '../parts/find.ts';
import { type Format, openParts } from '../parts/open.ts';
import { textSource } from '../scan/text-source.ts';
import { matchNames } from './header.ts';
import { findTable, type Table } from './table.ts';
import { BACKSLASH_ADVICE, CsvTokenizer } from './tokenizer.ts';

interface CsvFile extends TextFile {
  readonly hasHeader: boolean;
  /** The number of columns up to the last that has a name. */
  readonly named: number;
}

function csvFile(table: Table, options: CsvOptions, generate: GenerateParser): CsvFile {
  const { dialect, body, header, width } = table;
  const names = distinctNames(header ?? options.schema?.map(({ name }) => name) ?? new Array<string>(width).fill(''));
  const named = header ? Math.max(1, header.findLastIndex(Boolean) + 1) : names.length;
  const file: CsvFile = {
    body,
    options: { ...options, keepEmptyRows: options.keepEmptyRows ?? table.keepEmptyRows },
    names,
    typed: false,
    delimiter: dialect.delimiter,
    hasHeader: header !== undefined,
    named,
    syntax: { dialect, required: named },
    tokenizer: (problems) => new CsvTokenizer(file, dialect, named, problems, generate),
    jsValue: (cells, cell) => cells.text(cell),
  };
  return file;
}

async function declaredSources(files: readonly CsvFile[], schema: readonly Field[]): Promise<ColumnSource[]> {
  const placed = files.map((file) => {
    return { file, indexes: file.hasHeader ? matchNames(file.body.name, file.names, schema) : [...schema.keys()] };
  });
  return (await planDeclared(placed, schema)).map((plans, at) => textSource(files[at], plans, 'declared'));
}

async function inferredSources(files: readonly CsvFile[]): Promise<ColumnSource[]> {
  const [lead] = files;
  const stranger = files.find(({ names }) => !names.some((name) => lead.names.includes(name)));
  if (stranger && lead.options.header === undefined) {
    const both = `${lead.body.name} and ${stranger.body.name}`;
    warn(lead.options, `${both} have no column name in common. If their first rows are values, set header to false.`);
  }
  const { basis, plans, passes } = await inferColumns(files);
  return files.map((file, at) => {
    const { last } = passes[at];
    const own = plans[at];
    const first = last?.text.split(file.delimiter ?? ',')[0].replace(/^[\s"]+|[\s"]+$/g, '') ?? '';
    if (last && own.length > 1 && /^(grand )?totals?:?$/i.test(first)) {
      warn(
        file.options,
        `${place(file.body.name, last.line)}: the last row starts with ${describeValue(first)} and is read as data. ` +
          'If it sums the other rows, filter it out.',
      );
    }
    // A delimiter at the end of every line makes a column with no name and no values.
    while (own.length > file.named && own[own.length - 1].field.type.kind === 'null') own.pop();
    return textSource(file, own, basis);
  });
}

/** A source for each part, or undefined for an empty one. */
async function openFiles(
  parts: readonly FileBytes[],
  options: CsvOptions,
  generate: GenerateParser | undefined,
): Promise<(ColumnSource | undefined)[]> {
  const { schema } = options;
  const tables: (Table | undefined)[] = [];
  let lead: Table | undefined;
  for (const part of parts) {
    tables.push(await findTable(await openText(part, options), options, lead));
    lead ??= tables.at(-1);
  }
  if (!lead) {
    if (schema) return [];
    throw malformed(`${parts[0].name} is empty: it has no header and no rows. Give a schema to read it as no rows.`);
  }
  // The parts share a parser, so their size together is what it must pay off on.
  const size = parts.reduce((sum, part) => sum + (part.size ?? NaN), 0) || undefined;
  const forAll: GenerateParser = (punctuation, directions) => generate?.(punctuation, directions, size);
  const files = tables.flatMap((table) => (table ? [csvFile(table, options, forAll)] : []));
  const sources = (await (schema ? declaredSources(files, schema) : inferredSources(files))).reverse();
  return tables.map((table) => table && sources.pop());
}

/** The first escaped quote may come anywhere. Inference reads every row, so it can prove that backslashes make sense of all. */
async function withEitherEscape<Result>(
  options: CsvOptions,
  open: (options: CsvOptions) => Promise<Result>,
): Promise<Result> {
  if (options.escape !== undefined || options.schema || options.inferRows !== undefined) return open(options);
  const told = new Set<string>();
  const onWarning = (message: string): void => {
    if (told.size < told.add(message).size) warn(options, message);
  };
  try {
    return await open({ ...options, onWarning });
  } catch (error) {
    if (!(error instanceof FuseframeError && error.message.includes(BACKSLASH_ADVICE))) throw error;
    return open({ ...options, onWarning, escape: '\\' }).catch(() => Promise.reject(error));
  }
}

/**
 * Opens delimited text as a lazy source. Without a schema, it reads the files once to infer one. Without `generate`,
 * fixed loops do the parsing.
 */
export async function openCsv(input: Input, given: CsvOptions = {}, generate?: GenerateParser): Promise<ColumnSource> {
  checkByRules(given, CSV_RULES);
  const open: Format['open'] = (parts, schema) =>
    withEitherEscape({ ...given, schema }, (options) => openFiles(parts, options, generate));
  return openParts(input, { endings: ['csv', 'tsv', 'tab', 'psv', 'txt'], open }, given);
}
