import { type Bounds, boundsOfConstant, type Hint, mayMatch, type Scalar } from '../../columns/hints.ts';
import { BATCH_SIZE, type ColumnBatch, type ColumnSource } from '../../columns/source.ts';
import type { Layout, Vector } from '../../columns/vector.ts';
import { describeValue, FuseframeError } from '../../errors.ts';
import { type Field, typeName } from '../../types.ts';
import { type Conform, constantColumn, type Form, ownColumn } from './conform.ts';
import type { PartitionColumn } from './partitions.ts';
import { mergeFields, widening } from './widen.ts';

/** A column of the whole, and where each part has it. */
interface Column extends Form {
  readonly field: Field;
  /** For each part, the position among its fields, or -1. */
  readonly positions: readonly number[];
  /** For each part that lacks it, the held value of all its rows. Null if absent. */
  readonly constants?: readonly unknown[];
}

function formOf({ fields, layouts, dictionaries }: ColumnSource, position: number): Form {
  return { type: fields[position].type, layout: layouts[position], dictionary: dictionaries[position] };
}

function commonFields(parts: readonly ColumnSource[]): readonly Field[] {
  return parts.slice(1).reduce(
    (fields, part) =>
      mergeFields(fields, part.fields, ({ name, type }, other) => {
        const has = (field: Field): boolean => field.name === name && field.type.kind === type.kind;
        const first = parts.find((each) => each.fields.some(has))?.name ?? 'the files before it';
        throw new FuseframeError(
          'TYPE_MISMATCH',
          `Column ${describeValue(name)} is ${typeName(type)} in ${first}, but ${typeName(other.type)} in ${part.name}, ` +
            'and no type holds both. Read the files apart, cast the column, and use unionByName().',
        );
      }),
    parts.at(0)?.fields ?? [],
  );
}

/** The encoding that all the parts can give with no work. Dictionaries that differ are handed on with their batches. */
function commonEncoding({ type }: Field, forms: readonly Form[]): Layout['encoding'] {
  const all = (...encodings: Layout['encoding'][]): boolean =>
    forms.length > 0 && forms.every(({ layout }) => encodings.includes(layout.encoding));
  if (all('dictionary') && forms.every(({ dictionary }) => dictionary === forms[0].dictionary)) return 'dictionary';
  if (all('dictionary', 'transient')) return 'transient';
  return all('narrow') && type.kind === 'long' ? 'narrow' : 'plain';
}

function fileColumn(field: Field, parts: readonly ColumnSource[], positions: readonly number[]): Column {
  const forms = parts
    .flatMap((part, at) => (positions[at] < 0 ? [] : [formOf(part, positions[at])]))
    .filter(({ type }) => type.kind !== 'null');
  const encoding = commonEncoding(field, forms);
  const hasNulls = forms.length < parts.length || forms.some(({ layout }) => layout.hasNulls);
  const dictionary = encoding === 'dictionary' ? forms[0].dictionary : undefined;
  return { field, type: field.type, layout: { encoding, hasNulls }, dictionary, positions };
}

function partitionColumn({ field, values }: PartitionColumn): Column {
  const { type } = field;
  const present = values.filter((value) => value !== null);
  const dictionary = type.kind === 'string' ? ([...new Set(present)] as string[]) : undefined;
  const isNarrow = type.kind === 'long' && present.every((value) => value === ((value as number) | 0));
  const encoding = dictionary ? 'dictionary' : isNarrow ? 'narrow' : 'plain';
  const layout = { encoding, hasNulls: present.length < values.length } as const;
  return { field, type, layout, dictionary, positions: values.map(() => -1), constants: values };
}

/** A column that some of the files have, and that the names of folders give for the rest. */
function sharedColumn(own: Column, { field: key, values }: PartitionColumn): Column {
  const [field] = mergeFields([own.field], [key], () => {
    throw new FuseframeError(
      'TYPE_MISMATCH',
      `Column ${describeValue(key.name)} is ${typeName(own.type)} in some files, but ${typeName(key.type)} in the ` +
        "names of the others' folders, and no type holds both. Give a schema, which takes it from the folders alone.",
    );
  });
  const widen = widening(key.type, field.type);
  const constants = values.map((value) => (value === null || !widen ? value : widen(value as never)));
  const layout = { encoding: 'plain', hasNulls: true } as const;
  return { ...own, field, type: field.type, layout, dictionary: undefined, constants };
}

function conformer(column: Column, part: ColumnSource, index: number): Conform {
  const position = column.positions[index];
  if (position >= 0) return ownColumn(position, formOf(part, position), column);
  const value = column.constants?.[index] ?? null;
  return constantColumn(
    value !== null && column.dictionary ? column.dictionary.indexOf(value as string) : value,
    column,
  );
}

/** What the folders' names, or the lack of a column, tell of a part. */
function boundsIn({ type, positions, constants }: Column, index: number): Bounds | undefined {
  if (positions[index] >= 0) return undefined;
  const value = (constants?.[index] ?? null) as Scalar | null;
  return boundsOfConstant(value !== null && type.kind === 'boolean' ? Boolean(value) : value);
}

/** The hints about a part's own columns, where it holds their values as the whole does. */
function hintsFor(hints: readonly Hint[], columns: readonly Column[], part: ColumnSource, index: number): Hint[] {
  return hints.flatMap((hint): Hint[] => {
    if (hint.test === 'or') {
      const possible = hint.cases.filter((all) => mayMatch(all, (at) => boundsIn(columns[at], index)));
      return [{ test: 'or', cases: possible.map((all) => hintsFor(all, columns, part, index)) }];
    }
    const { type, positions } = columns[hint.column];
    const column = positions[index];
    return column < 0 || widening(part.fields[column].type, type) ? [] : [{ ...hint, column }];
  });
}

/**
 * The rows of several sources as one, with columns matched by name. A column that a file has itself hides a
 * partition column of its name. A `schema` gives the columns' order.
 */
export function combine(
  name: string,
  parts: readonly ColumnSource[],
  partitions: readonly PartitionColumn[],
  schema?: readonly Field[],
): ColumnSource {
  const own = parts.length > 0 ? commonFields(parts) : (schema ?? []);
  const places = parts.map(({ fields }) => new Map(fields.map((field, at) => [field.name, at])));
  const columns = [
    ...own.map((field) => {
      const positions = places.map((byName) => byName.get(field.name) ?? -1);
      const column = fileColumn(field, parts, positions);
      const key = partitions.find((partition) => partition.field.name === field.name);
      return key?.values.some((value, at) => value !== null && positions[at] < 0) ? sharedColumn(column, key) : column;
    }),
    ...partitions.filter(({ field }) => own.every((each) => each.name !== field.name)).map(partitionColumn),
  ];
  const order = new Map(schema?.map((field, at) => [field.name, at]));
  columns.sort((a, b) => (order.get(a.field.name) ?? 0) - (order.get(b.field.name) ?? 0));
  return {
    kind: 'columns',
    name,
    inMemory: false,
    fields: columns.map(({ field }) => field),
    layouts: columns.map(({ layout }) => layout),
    dictionaries: columns.map(({ dictionary }) => dictionary),
    async *scan(wanted, hints = [], options?): AsyncGenerator<ColumnBatch> {
      for (const [index, part] of parts.entries()) {
        if (!mayMatch(hints, (at) => boundsIn(columns[at], index))) continue;
        const conformers = wanted.map((at) => conformer(columns[at], part, index));
        const positions = wanted.map((at) => columns[at].positions[index]).filter((position) => position >= 0);
        for await (const batch of part.scan(positions, hintsFor(hints, columns, part, index), options)) {
          const progress = (index + (batch.progress ?? 0)) / parts.length;
          for (let start = batch.start; start < batch.end; start += BATCH_SIZE) {
            const end = Math.min(batch.end, start + BATCH_SIZE);
            const vectors = new Array<Vector | undefined>(columns.length);
            wanted.forEach((position, at) => (vectors[position] = conformers[at](batch.columns, start, end)));
            yield { start: 0, end: end - start, progress, columns: vectors };
          }
        }
      }
    },
  };
}
