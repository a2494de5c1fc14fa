import { FuseframeError } from '../../../runtime/errors.ts';
import { sameType, types } from '../../../runtime/types.ts';
import { type Expr, literal } from '../../ir/expression.ts';
import { constantText } from '../constant-arguments.ts';
import type { GeneratedRows, GeneratorFunction, MakeCall } from '../definition.ts';
import type { Described } from '../description.ts';
import { isText } from '../type-rules.ts';

// The generators that make a fixed number of rows.

/** Each row of `stack` is a piece of code. */
const MOST_STACKED = 10_000;

function text(value: string): Expr {
  return literal(value, types.string);
}

function rowsOf(rows: readonly (readonly Expr[])[], prefix: string, call: MakeCall): GeneratedRows {
  const structs = rows.map((row) =>
    call(
      'named_struct',
      row.flatMap((value, at) => [text(`${prefix}${at}`), value]),
    ),
  );
  return { array: call('array', structs), isSpread: true };
}

const jsonTuple: Described<GeneratorFunction> = {
  kind: 'generator',
  name: 'json_tuple',
  takes: 'strings',
  arity: [2, Infinity],
  rows: (args, call) =>
    args.every((arg) => isText(arg) && arg.type.kind !== 'null')
      ? { array: call('array', [call('json members', args)]), isSpread: true }
      : undefined,
  description: {
    params: { json: 'string', '...keys': 'string' },
    about: 'One row with the text of each of these members of a JSON object, as `c0`, `c1` and so on. It is read once.',
    example: [`SELECT c1 FROM json_tuple('{"size": 7, "color": "red"}', 'size', 'color')`, 'red'],
  },
};

const parseUrlTuple: Described<GeneratorFunction> = {
  kind: 'generator',
  name: 'parse_url_tuple',
  takes: 'a string, and then string literals',
  arity: [2, Infinity],
  rows([url, ...given], call) {
    const parts = given.flatMap((part) => constantText(part) ?? []);
    if (!isText(url) || parts.length < given.length) return undefined;
    const row = parts.map((part) =>
      call('parse_url', [
        url,
        ...(part.startsWith('QUERY:') ? ['QUERY', part.slice('QUERY:'.length)] : [part]).map(text),
      ]),
    );
    return rowsOf([row], 'c', call);
  },
  description: {
    params: { url: 'string', '...parts': 'string' },
    about:
      "One row with each of these parts of a URL, as `c0`, `c1` and so on. A part is one of `parse_url`'s, or `QUERY:key`. This is Hive's function.",
    example: ["SELECT c1 FROM parse_url_tuple('https://example.com/find?page=2', 'HOST', 'QUERY:page')", '2'],
  },
};

const stack: Described<GeneratorFunction> = {
  kind: 'generator',
  name: 'stack',
  takes: 'a positive int, and values that are of one type in each column',
  arity: [2, Infinity],
  rows([count, ...values], call) {
    if (count.type.kind !== 'int') return undefined;
    if (count.kind !== 'literal' || Number(count.value) > MOST_STACKED)
      throw new FuseframeError('UNSUPPORTED', `The count of stack must be a literal, of at most ${MOST_STACKED}.`);
    const height = Number(count.value);
    if (height < 1) return undefined;
    const width = Math.ceil(values.length / height);
    const columnTypes = Array.from({ length: width }, (_, column) => {
      return values.find(({ type }, at) => at % width === column && type.kind !== 'null')?.type ?? types.null;
    });
    // A `long` and an `int64` are one type to Spark.
    const isBigint = (...kinds: string[]): boolean => kinds.every((kind) => kind === 'long' || kind === 'int64');
    const fits = ({ type }: Expr, at: number): boolean =>
      type.kind === 'null' ||
      sameType(type, columnTypes[at % width]) ||
      isBigint(type.kind, columnTypes[at % width].kind);
    if (!values.every(fits)) return undefined;
    const rows = Array.from({ length: height }, (_, row) =>
      columnTypes.map((_type, column) => values.at(row * width + column) ?? literal(null, types.null)),
    );
    return rowsOf(rows, 'col', call);
  },
  description: {
    params: { count: 'int', '...values': 'any' },
    about: 'The values, cut into `count` rows and padded with nulls. The columns are `col0`, `col1` and so on.',
    example: ["SELECT col1 FROM stack(2, 'tea', 3, 'milk', 1) WHERE col0 = 'milk'", '1'],
  },
};

export const tuples: readonly Described[] = [jsonTuple, parseUrlTuple, stack];
