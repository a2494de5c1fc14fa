import { describeValue } from '../../errors.ts';
import { type DataType, type Field, typeName, types } from '../../types.ts';
import { malformed } from '../messages.ts';
import { parserOf } from '../scan/parsers.ts';
import type { Spelling } from '../text/spelling.ts';
import { kindOfTraits, NULL_WORD, traitsOf, WORD } from '../text/traits.ts';
import type { Part } from './part.ts';

/** A column that the names of folders give. */
export interface PartitionColumn {
  readonly field: Field;
  /** A held value or null, for each part. */
  readonly values: readonly unknown[];
}

/** Programs name these folders, so there are no thousands separators and no days before months. */
const SPELLING: Spelling = { decimal: undefined, dateOrder: undefined };

/** How some writers spell a null. In a column of text it is text. */
const isNullWord = (text: string): boolean => /^(NULL|null|)$/.test(text);

/** Undefined if the text is not of the type. */
function valueOf(text: string | null, field: Field): unknown {
  const parser = parserOf(field.type, SPELLING);
  if (text === null || !parser) return text;
  return isNullWord(text) ? null : parser.parse(text);
}

/** The narrowest type in which folders with different names have different values, so `1.1` and `1.10` are text. */
function inferType(name: string, texts: readonly (string | null)[]): DataType {
  const distinct = [...new Set(texts)].filter((text) => text !== null);
  const traitsOfName = (text: string): number => (/^[-\dtfNI]/.test(text) ? traitsOf(text, SPELLING) : WORD);
  const traits = distinct.reduce((all, text) => all | (isNullWord(text) ? NULL_WORD : traitsOfName(text)), 0);
  const field = { name, type: types[kindOfTraits(traits, false)], nullable: true };
  const values = distinct.filter((text) => !isNullWord(text)).map((text) => valueOf(text, field));
  return new Set(values).size === values.length ? field.type : types.string;
}

/** The columns of the parts' `key=value` folders. With a schema, those that it names, with its types. */
export function partitionColumns(parts: readonly Part[], schema: readonly Field[] | undefined): PartitionColumn[] {
  const keys = [...new Set(parts.flatMap(({ partition }) => [...partition.keys()]))];
  return keys.flatMap((key) => {
    const texts = parts.map(({ partition }) => partition.get(key) ?? null);
    const declared =
      schema?.find(({ name }) => name === key) ??
      schema?.find(({ name }) => name.toLowerCase() === key.toLowerCase() && !keys.includes(name));
    if (schema && !declared) return [];
    const field = declared ?? { name: key, type: inferType(key, texts), nullable: true };
    const values = texts.map((text, at) => {
      const value = valueOf(text, field);
      if (value !== undefined && (value !== null || field.nullable)) return value;
      const type = typeName(field.type);
      const found = value === null ? `null. Declare it as '${type}?' to allow nulls` : describeValue(text);
      throw malformed(`${parts[at].file.name}, partition ${describeValue(key)}: expected ${type}, but found ${found}.`);
    });
    return [{ field: declared ?? { ...field, nullable: values.includes(null) }, values }];
  });
}
