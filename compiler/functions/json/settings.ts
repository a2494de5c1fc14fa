import { FuseframeError } from '../../../runtime/errors.ts';
import { schemaOfCsv } from '../../../runtime/functions/json/csv.ts';
import { schemaOfJson } from '../../../runtime/functions/json/infer.ts';
import type { FormatOptions } from '../../../runtime/functions/json/options.ts';
import type { DataType } from '../../../runtime/types.ts';
import type { Expr } from '../../ir/expression.ts';
import { constantText } from '../constant-arguments.ts';
import type { Use } from '../definition.ts';

// The schemas and options of the functions on JSON and CSV. They are read before constants are folded.

type Option = keyof FormatOptions;

const TIMES: readonly Option[] = ['dateFormat', 'timestampFormat', 'timeZone'];
const FAULTS: readonly Option[] = ['mode', 'columnNameOfCorruptRecord'];
const LENIENCY: readonly Option[] = [
  'allowSingleQuotes',
  'allowUnquotedControlChars',
  'allowNonNumericNumbers',
  'allowNumericLeadingZeros',
];
const FLAGS: readonly Option[] = [...LENIENCY, 'ignoreNullFields', 'sortKeys', 'primitivesAsString', 'prefersDecimal'];

const OPTIONS: Readonly<Record<string, readonly Option[]>> = {
  from_json: [...TIMES, ...FAULTS, ...LENIENCY],
  to_json: [...TIMES, 'ignoreNullFields', 'sortKeys'],
  schema_of_json: [...LENIENCY, 'primitivesAsString', 'prefersDecimal'],
  from_csv: [...TIMES, ...FAULTS, 'sep', 'nullValue'],
  to_csv: [...TIMES, 'sep'],
  schema_of_csv: ['sep'],
};

function optionValue(option: Option, text: string): string | boolean {
  const invalid = (choices: string): FuseframeError =>
    new FuseframeError('INVALID_QUERY', `The option ${option} is ${choices}, but got ${JSON.stringify(text)}.`);
  if (FLAGS.includes(option)) {
    if (!/^(true|false)$/i.test(text)) throw invalid('true or false');
    return text.toLowerCase() === 'true';
  }
  if (option === 'sep' && !/^[^"\\\n\r\0]$/.test(text))
    throw new FuseframeError('UNSUPPORTED', 'The option sep must be one character, and no quote or backslash.');
  if (option !== 'mode') return text;
  if (!/^(permissive|failfast)$/i.test(text)) throw invalid('PERMISSIVE or FAILFAST');
  return text.toUpperCase();
}

export function optionsOf(name: string, map: Expr | undefined): FormatOptions {
  if (!map) return {};
  const texts = map.kind === 'call' && map.name === 'map' ? map.args.map(constantText) : [undefined];
  if (!texts.every((text) => text !== undefined))
    throw new FuseframeError('UNSUPPORTED', `The options of ${name} must be a map() of string literals.`);
  const entries = texts.flatMap((key, at) => {
    if (at % 2 === 1) return [];
    const sought = key.toLowerCase().replace(/^delimiter$/, 'sep');
    const option = OPTIONS[name].find((each) => each.toLowerCase() === sought);
    if (option) return [[option, optionValue(option, texts[at + 1])] as const];
    throw new FuseframeError(
      'UNSUPPORTED',
      `The option ${JSON.stringify(key)} of ${name} is not supported. It takes ${OPTIONS[name].join(', ')}.`,
    );
  });
  return Object.fromEntries(entries);
}

function schemaText(schema: Expr): string | undefined {
  if (schema.kind !== 'call') return constantText(schema);
  const infer = new Map([
    ['schema_of_json', schemaOfJson],
    ['schema_of_csv', schemaOfCsv],
  ]).get(schema.name);
  const sample = constantText(schema.args.at(0));
  return sample === undefined ? undefined : infer?.(sample, optionsOf(schema.name, schema.args.at(1)));
}

export function isMapSchema(schema: Expr | undefined): boolean {
  return /^\s*map\s*</i.test(constantText(schema) ?? '');
}

/** The DSL gives the type itself, and SQL gives text. */
export function schemaOf(name: string, schema: Expr, { target, parseSchema }: Use): DataType {
  if (target) return target;
  const text = schemaText(schema);
  if (text !== undefined && parseSchema) return parseSchema(text);
  throw new FuseframeError('UNSUPPORTED', `The schema of ${name} must be a string literal, or inferred from one.`);
}
