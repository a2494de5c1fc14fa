import { type ColumnSource, ranges } from '../../columns/source.ts';
import type { Vector } from '../../columns/vector.ts';
import { FuseframeError } from '../../errors.ts';
import { sizeOf } from '../columnar/numbers.ts';
import { COLUMNAR_RULES, type ColumnarOptions } from '../columnar/options.ts';
import { type Piece, rowsOf } from '../columnar/piece.ts';
import { ColumnPlan, type Match, matchColumns } from '../columnar/plan.ts';
import { blame, Site } from '../columnar/site.ts';
import { isText, leavesOf, needsSize, type Part, type Size, type StoredWhole } from '../columnar/stored.ts';
import { StringCoder } from '../columnar/strings.ts';
import { missingColumn } from '../names.ts';
import { checkByRules } from '../option-rules.ts';
import { warn } from '../options.ts';
import { type ArrowArray, hasNulls, readNow } from './array.ts';
import { columnDecoder } from './decode.ts';
import { type ArrowPart, partOf } from './schema.ts';
import { startsWithRepeats, windowsOfLeaf } from './survey.ts';
import { type ArrowTable, columnsOfTable } from './tables.ts';

const NAME = 'the Arrow table';

function blaming<Result>(column: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw blame(NAME, new Site(NAME, column).column, cause);
  }
}

function planOf(
  match: Match<ArrowPart>,
  part: ArrowPart,
  arrays: readonly ArrowArray[],
  hasCoder: boolean,
): ColumnPlan<ArrowPart> {
  const sizes = new Map<Part, Size>();
  for (const leaf of match.declared ? [] : leavesOf(part).filter(needsSize)) {
    const seen = new WeakSet<ArrowArray>();
    let size: Size = 'narrow';
    for (const window of arrays.flatMap((array) => [...windowsOfLeaf(array, part.arrow, leaf.arrow, seen)])) {
      size = sizeOf(readNow(window), (leaf.stored as StoredWhole).signed, size);
    }
    sizes.set(leaf, size);
  }
  const isRead = isText(part) && match.declared?.type.kind !== 'binary' && arrays.length > 0;
  const repeats = isRead && !hasCoder && readNow(startsWithRepeats(arrays[0], part.arrow));
  const coded = isRead && hasCoder ? 'transient' : repeats ? 'dictionary' : undefined;
  return new ColumnPlan(NAME, match, part, {
    sizes,
    coded,
    mayBeNull: arrays.some((array) => hasNulls(array, part.arrow)),
  });
}

/** A column, which is decoded when a query first reads it and then kept. */
class Column {
  readonly plan: ColumnPlan<ArrowPart>;
  readonly coder: StringCoder;
  /** The row at which each array starts, and then the count of all rows. */
  readonly starts = [0];
  readonly #arrays: readonly ArrowArray[];
  #vectors: Vector[] | undefined;

  constructor(match: Match<ArrowPart>, part: ArrowPart, arrays: readonly ArrowArray[], coder?: StringCoder) {
    this.plan = blaming(match.name, () => planOf(match, part, arrays, coder !== undefined));
    this.coder = coder ?? new StringCoder(this.plan.site);
    this.#arrays = arrays;
    for (const [at, { length }] of arrays.entries()) this.starts.push(this.starts[at] + length);
  }

  /** The rows between each two `cuts`, which include this column's own. */
  vectors(cuts: readonly number[]): Vector[] {
    return (this.#vectors ??= blaming(this.plan.field.name, () => {
      const decode = columnDecoder(this.plan, this.coder);
      const pieces = this.#arrays.map((array): Piece => this.plan.finish(readNow(decode(array, 0, array.length))));
      let at = 0;
      return cuts.slice(1).map((end, index) => {
        if (end > this.starts[at + 1]) at++;
        return rowsOf(pieces[at], cuts[index] - this.starts[at], end - this.starts[at]);
      });
    }));
  }
}

/**
 * A source over a table in memory, which uses the table's own buffers wherever their layout is ours. Text that has one of
 * the `coders` is `transient`, with the codes that it had in earlier tables.
 */
export function arrowSource(
  table: ArrowTable,
  options: ColumnarOptions = {},
  coders: readonly StringCoder[] = [],
): ColumnSource {
  checkByRules(options, COLUMNAR_RULES);
  const { fields, arrays } = columnsOfTable(table);
  const parts = fields.map((field) => blaming(field.name ?? '', () => partOf(field, NAME)));
  const columns = matchColumns(parts, options.schema).map((match, at) => {
    if (!match.part)
      throw missingColumn(
        NAME,
        match.name,
        parts.map(({ name }) => name),
      );
    return new Column(match, match.part, arrays[parts.indexOf(match.part)], coders.at(at));
  });
  if (columns.some(({ starts }) => starts.at(-1) !== table.numRows)) {
    throw new FuseframeError('INVALID_ARGUMENT', 'The columns of the Arrow table must be of one length.');
  }
  const cuts = [...new Set([0, table.numRows, ...columns.flatMap(({ starts }) => starts)])].sort((a, b) => a - b);
  const speak = (): void => {
    for (const { plan } of columns) for (const message of plan.site.takeWarnings()) warn(options, message);
  };
  speak();
  return {
    kind: 'columns',
    name: 'arrow',
    inMemory: true,
    fields: columns.map(({ plan }) => plan.field),
    layouts: columns.map(({ plan }) => plan.layout),
    dictionaries: columns.map(({ plan, coder }) => (plan.layout.encoding === 'dictionary' ? coder.strings : undefined)),
    *scan(wanted) {
      const all = columns.map((column, at) => (wanted.includes(at) ? column.vectors(cuts) : undefined));
      speak();
      for (let index = 0; index + 1 < cuts.length; index++) {
        const vectors = all.map((list) => list?.[index]);
        for (const { start, end } of ranges(cuts[index + 1] - cuts[index])) {
          yield { start, end, progress: (cuts[index] + start) / table.numRows, columns: vectors };
        }
      }
    },
  };
}
