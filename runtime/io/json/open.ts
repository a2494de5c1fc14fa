import type { ColumnSource } from '../../columns/source.ts';
import { SPACE } from '../ascii.ts';
import type { TextFile } from '../cells/format.ts';
import { malformed } from '../cells/problems.ts';
import { planDeclared } from '../infer/declared.ts';
import { inferColumns } from '../infer/inferred.ts';
import { type ByteSource, readHead } from '../input/chunks.ts';
import { openText } from '../input/text.ts';
import { checkOptions, JSON_RULES, type JsonOptions } from '../options.ts';
import type { Input } from '../parts/find.ts';
import { eachFile, openParts } from '../parts/open.ts';
import { textSource } from '../scan/text-source.ts';
import { Keys } from './keys.ts';
import { JsonTokenizer } from './tokenizer.ts';
import { jsonValue } from './value.ts';

async function openOne(input: ByteSource, options: JsonOptions): Promise<ColumnSource> {
  const { schema } = options;
  const body = await openText(input, options);
  const keys = new Keys();
  const file: TextFile = {
    body,
    options,
    names: keys.names,
    typed: true,
    tokenizer: (problems) => new JsonTokenizer(file, keys, problems),
    jsValue: jsonValue,
  };
  if (schema) {
    const indexes = schema.map(({ name }) => keys.add(name));
    keys.open = false;
    return textSource(file, await planDeclared(file, schema, indexes));
  }
  const plans = await inferColumns(file);
  keys.open = false;
  if (plans.length === 0 && (await readHead(body, 4096)).every((byte) => byte <= SPACE)) {
    throw malformed(`${body.name} is empty, so its columns are unknown. Give a schema to read it as no rows.`);
  }
  return textSource(file, plans);
}

/** Opens an array of records, or JSON Lines, as a lazy source. Without a schema, it reads the file once to infer one. */
export async function openJson(input: Input, options: JsonOptions = {}): Promise<ColumnSource> {
  checkOptions(options, JSON_RULES);
  const open = eachFile((file, schema) => openOne(file, { ...options, schema }));
  return openParts(input, { endings: ['json', 'jsonl', 'ndjson'], open }, options);
}
