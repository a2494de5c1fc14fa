import type { ColumnSource } from '../../columns/source.ts';
import { describeValue } from '../../errors.ts';
import type { Cells } from '../cells/cells.ts';
import type { TextFile } from '../cells/format.ts';
import { place } from '../cells/problems.ts';
import { planDeclared } from '../infer/declared.ts';
import { inferColumns } from '../infer/inferred.ts';
import type { ByteSource } from '../input/chunks.ts';
import { openText } from '../input/text.ts';
import { checkOptions, CSV_RULES, type CsvOptions, warn } from '../options.ts';
import type { Input } from '../parts/find.ts';
import { eachFile, openParts } from '../parts/open.ts';
import type { ColumnPlan } from '../scan/column-reader.ts';
import { textSource } from '../scan/text-source.ts';
import { distinctNames, matchNames } from './header.ts';
import { findTable } from './table.ts';
import { CsvTokenizer } from './tokenizer.ts';

/** `named` is the number of columns up to the last that has a name. */
async function inferCsv(file: TextFile, named: number): Promise<ColumnPlan[]> {
  let last = { line: 0, text: '' };
  const plans = await inferColumns(file, (cells: Cells) => {
    last = { line: cells.rowLines[cells.rows - 1], text: cells.text((cells.rows - 1) * cells.width) };
  });
  if (plans.length > 1 && /^(grand )?totals?:?$/i.test(last.text.trim())) {
    warn(
      file.options,
      `${place(file.body.name, last.line)}: the last row starts with ${describeValue(last.text)} and is read as data. ` +
        'If it sums the other rows, filter it out.',
    );
  }
  // A delimiter at the end of every line makes a column with no name and no values.
  while (plans.length > named && plans[plans.length - 1].field.type.kind === 'null') plans.pop();
  return plans;
}

async function openOne(input: ByteSource, options: CsvOptions): Promise<ColumnSource> {
  const { schema } = options;
  const { dialect, body, header, width, keepEmptyRows } = await findTable(await openText(input, options), options);
  const names = distinctNames(header ?? schema?.map(({ name }) => name) ?? new Array<string>(width).fill(''));
  const named = header ? Math.max(1, header.findLastIndex(Boolean) + 1) : names.length;
  const file: TextFile = {
    body,
    options: { ...options, keepEmptyRows: options.keepEmptyRows ?? keepEmptyRows },
    names,
    typed: false,
    delimiter: dialect.delimiter,
    tokenizer: (problems) => new CsvTokenizer(file, dialect, named, problems),
    jsValue: (cells, cell) => cells.text(cell),
  };
  if (!schema) return textSource(file, await inferCsv(file, named));
  const indexes = header ? matchNames(body.name, names, schema) : schema.map((_, at) => at);
  return textSource(file, await planDeclared(file, schema, indexes));
}

/** Opens delimited text as a lazy source. Without a schema, it reads the file once to infer one. */
export async function openCsv(input: Input, options: CsvOptions = {}): Promise<ColumnSource> {
  checkOptions(options, CSV_RULES);
  const open = eachFile((file, schema) => openOne(file, { ...options, schema }));
  return openParts(input, { endings: ['csv', 'tsv', 'tab', 'psv', 'txt'], open }, options);
}
