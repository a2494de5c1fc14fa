import { type Field, fromColumns, fromRows, type RowOf, type Schema, schema, type SchemaSpec } from 'fuseframe';
import { readCsv, readJson } from 'fuseframe/io';
import { bytes, Sale } from './data.ts';
import { is, rows } from './expect.ts';

type Every = { a: boolean; b: number; c: number; d: bigint; e: number; f: number; g: string; h: string; i: Date };

is<Schema<Every>>()(
  schema({
    a: 'boolean',
    b: 'int',
    c: 'long',
    d: 'int64',
    e: 'float',
    f: 'double',
    g: 'string',
    h: 'date',
    i: 'timestamp',
  }),
);
is<Schema<Every>>()(
  schema('a boolean, b integer, c bigint, d int64, e float, f double, g string, h date, i timestamp'),
);
is<Schema<{ a: number | null; b: unknown }>>()(schema({ a: 'int?', b: 'unknown' }));
is<Schema<{ a: number; b: string | null; c: number; d: Date }>>()(
  schema('a INT NOT NULL,b: string?, c:long , d : timestamp'),
);
is<Schema<{ 'a, b': number; 'c: d': string }>>()(schema('`a, b` int, `c: d` string'));
is<Schema<{ a: number; b: string }>>()(schema('\r\n  a\tint,\r\n  b   string,\n'));
is<Schema<{ d: number | null; a: (string | null)[]; m: Map<string, number>; s: { Id: bigint; b: Uint8Array[] } }>>()(
  schema('d decimal(9, 2)?, a ARRAY<date?>, m map<string, decimal(3,1)>, s struct<Id: int64, b: array<binary>>'),
);
is<Schema<{ y: number; i: string; a: number[] | null }>>()(
  schema({ y: 'tinyint', i: 'interval day', a: 'array<int>?' }),
);
is<Schema<Record<string, unknown>>>()(schema('a int' as string));
is<Schema<Record<string, unknown>>>()(schema({ a: 'int' } as SchemaSpec));
is<readonly Field[]>()(Sale.fields);
is<string>()(Sale.toString());
is<Sale[]>()([] as RowOf<typeof Sale>[]);

type Pair = { a: number; b: string | null };
const pairs = [
  { a: 1, b: 'x' },
  { a: 2, b: null },
];

export const inferred = rows<Pair>()(fromRows(pairs));
export const bySchema = rows<Pair>()(fromRows(pairs, schema('a int, b string?')));
export const byObject = rows<Pair>()(fromRows(pairs, { a: 'int', b: 'string?' }));
export const byDdl = rows<Pair>()(fromRows(pairs, 'a int, b string?'));
export const byAnySchema = rows<Record<string, unknown>>()(fromRows(pairs, schema('a int') as Schema));

interface Person {
  readonly name: string;
  readonly role: 'cook' | 'host';
  age?: number;
  email: string | undefined;
  tags: readonly string[];
}
const people: readonly Person[] = [
  { name: 'Ann', role: 'cook', email: undefined, tags: [] },
  { name: 'Bo', role: 'host', age: 30, email: 'bo@example.com', tags: ['new'] },
];
export const ofInterface = rows<{
  name: string;
  role: 'cook' | 'host';
  age: number | null;
  email: string | null;
  tags: readonly string[];
}>()(fromRows(people));

export const ofConstants = rows<{ a: 1 | 2 }>()(fromRows([{ a: 1 }, { a: 2 }] as const));
export const ofRagged = rows<{ a: number; b: string | null }>()(fromRows([{ a: 1 }, { a: 2, b: 'x' }]));

const shapes: ({ kind: 'circle'; radius: number } | { kind: 'square'; side: number })[] = [
  { kind: 'circle', radius: 1 },
  { kind: 'square', side: 2 },
];
export const ofUnion = rows<{ kind: 'circle' | 'square'; radius: number | null; side: number | null }>()(
  fromRows(shapes),
);
export const ofNumberKeys = rows<{ '2026': number }>()(fromRows([{ 2026: 1 }]).select('2026'));

export const ofArrays = rows<{ i: number; big: bigint; s: string; n: number | null; t: Date }>()(
  fromColumns({
    i: new Int32Array(2),
    big: new BigInt64Array(2),
    s: ['a', 'b'],
    n: [1, undefined],
    t: [new Date(0), new Date(1)],
  }),
);
export const ofArraysBySchema = rows<Pair>()(fromColumns({ a: [1], b: [null] }, 'a int, b string?'));

const csv = bytes('a,b\n1,x\n2,\n');
const json = bytes('{"a":1,"b":"x"}\n{"a":2}\n');
const onWarning = (): void => undefined;
type Lenient = { a: number | null; b: number | null };

export const csvByDdl = rows<Pair>()(await readCsv(csv, { schema: 'a int, b string?', header: true }));
export const csvByObject = rows<Pair>()(await readCsv(csv, { schema: { a: 'int', b: 'string?' }, mode: 'failfast' }));
export const csvPermissive = rows<Lenient>()(
  await readCsv(bytes('a,b\nx,y\n'), { schema: 'a int, b int', mode: 'permissive', onWarning }),
);
export const csvClaimed = rows<Pair>()(await readCsv<Pair>(csv));
export const csvUntyped = rows<Record<string, unknown>>()(await readCsv(csv, { delimiter: ',' }));
export const jsonBySchema = rows<Pair>()(await readJson(json, { schema: schema('a int, b string?') }));
export const jsonPermissive = rows<Lenient>()(
  await readJson(bytes('{}\n'), { schema: 'a int, b int', mode: 'permissive', onWarning }),
);
export const jsonUntyped = rows<Record<string, unknown>>()(await readJson(json));
