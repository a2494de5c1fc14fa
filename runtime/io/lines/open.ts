import type { ColumnSource } from '../../columns/source.ts';
import { type Field, types } from '../../types.ts';
import type { TextFile } from '../cells/format.ts';
import type { FileBytes } from '../input/chunks.ts';
import { openText } from '../input/text.ts';
import { checkByRules } from '../option-rules.ts';
import { TEXT_RULES, type TextOptions } from '../options.ts';
import type { Input } from '../parts/find.ts';
import { eachFile, openParts } from '../parts/open.ts';
import type { ColumnPlan } from '../scan/column-reader.ts';
import { textSource } from '../scan/text-source.ts';
import { LineTokenizer } from './tokenizer.ts';

const VALUE: Field = { name: 'value', type: types.string, nullable: false };

const PLAN: ColumnPlan = {
  field: VALUE,
  index: 0,
  layout: { encoding: 'plain', hasNulls: false },
  spelling: { decimal: undefined, dateOrder: undefined },
};

/** Opens text as a lazy source with a row for each line. */
export async function openLines(input: Input, options: TextOptions = {}): Promise<ColumnSource> {
  checkByRules(options, TEXT_RULES);
  const open = async (part: FileBytes): Promise<ColumnSource> => {
    const body = await openText(part, options);
    const file: TextFile = {
      body,
      options,
      names: [VALUE.name],
      typed: false,
      tokenizer: () => new LineTokenizer(body),
      jsValue: (cells, cell) => cells.text(cell),
    };
    return textSource(file, [PLAN], 'declared');
  };
  // Text has any ending, so no file of a folder is left out.
  return openParts(input, { endings: [], open: eachFile(open) }, options);
}
