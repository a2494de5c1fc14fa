import type { ColumnSource } from '../../columns/source.ts';
import type { Field } from '../../types.ts';
import { SPACE } from '../ascii.ts';
import type { TextFile } from '../cells/format.ts';
import { planDeclared } from '../infer/declared.ts';
import { inferColumns } from '../infer/inferred.ts';
import { type FileBytes, readHead } from '../input/chunks.ts';
import { openText } from '../input/text.ts';
import { malformed } from '../messages.ts';
import { checkByRules } from '../option-rules.ts';
import { JSON_RULES, type JsonOptions } from '../options.ts';
import type { Input } from '../parts/find.ts';
import { openParts } from '../parts/open.ts';
import { textSource } from '../scan/text-source.ts';
import { Keys } from './keys.ts';
import { JsonTokenizer } from './tokenizer.ts';
import { jsonValue } from './value.ts';

async function declaredSources(
  files: readonly TextFile[],
  keys: Keys,
  schema: readonly Field[],
): Promise<ColumnSource[]> {
  const indexes = schema.map(({ name }) => keys.add(name));
  keys.onNew = 'pass';
  const placed = files.map((file) => ({ file, indexes }));
  return (await planDeclared(placed, schema)).map((plans, at) => textSource(files[at], plans, 'declared'));
}

async function inferredSources(files: readonly TextFile[], keys: Keys): Promise<ColumnSource[]> {
  const { basis, plans } = await inferColumns(files);
  keys.onNew = basis === 'sampled' ? 'refuse' : 'pass';
  const [{ body }] = files;
  if (keys.names.length === 0 && (await readHead(body, 4096)).every((byte) => byte <= SPACE)) {
    throw malformed(`${body.name} is empty, so its columns are unknown. Give a schema to read it as no rows.`);
  }
  return files.map((file, at) => textSource(file, plans[at], basis));
}

/** Opens an array of records, or JSON Lines, as a lazy source. Without a schema, it reads the files once to infer one. */
export async function openJson(input: Input, given: JsonOptions = {}): Promise<ColumnSource> {
  checkByRules(given, JSON_RULES);
  const open = async (parts: readonly FileBytes[], schema?: readonly Field[]): Promise<ColumnSource[]> => {
    const options = { ...given, schema };
    const keys = new Keys();
    const files: TextFile[] = [];
    for (const part of parts) {
      const body = await openText(part, options);
      const tokenizer: TextFile['tokenizer'] = (problems) => new JsonTokenizer(body, keys, problems);
      files.push({ body, options, names: keys.names, typed: true, tokenizer, jsValue: jsonValue });
    }
    return schema ? declaredSources(files, keys, schema) : inferredSources(files, keys);
  };
  return openParts(input, { endings: ['json', 'jsonl', 'ndjson'], open }, given);
}
