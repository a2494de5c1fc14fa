import { repeatedName } from '../compiler/analyzer/scope.ts';
import { FuseframeError } from '../runtime/errors.ts';
import type { Field } from '../runtime/types.ts';
import { plainText, recordJson } from './value-text.ts';

/** How a format sets out rows of held values, one at a time. */
export interface Layout {
  readonly start: string;
  readonly row: (values: readonly unknown[]) => string;
  readonly between: string;
  readonly end: string;
}

/** The empty string is quoted, since an empty field is null. So is outer space, which some readers trim. */
function csvField(text: string): string {
  return /^$|[",\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csv(fields: readonly Field[]): Layout {
  const cell = (value: unknown, at: number): string =>
    value === null ? '' : csvField(plainText(value, fields[at].type));
  return {
    start: `${fields.map(({ name }) => csvField(name)).join(',')}\n`,
    row: (values) => `${values.map(cell).join(',')}\n`,
    between: '',
    end: '',
  };
}

function requireOwnNames(fields: readonly Field[]): void {
  const name = repeatedName(fields.map((field) => field.name));
  if (name === undefined) return;
  throw new FuseframeError(
    'AMBIGUOUS_COLUMN',
    `More than one column is named ${JSON.stringify(name)}, which a JSON object cannot hold. Give each an alias, or use --format csv.`,
  );
}

function json(fields: readonly Field[]): Layout {
  requireOwnNames(fields);
  return { start: '[', row: (values) => `\n${recordJson(values, fields)}`, between: ',', end: '\n]\n' };
}

function ndjson(fields: readonly Field[]): Layout {
  requireOwnNames(fields);
  return { start: '', row: (values) => `${recordJson(values, fields)}\n`, between: '', end: '' };
}

export const LAYOUTS = { csv, json, ndjson };
