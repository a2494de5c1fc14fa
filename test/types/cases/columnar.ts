import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { fromRows, type SchemaInput } from 'fuseframe';
import {
  type ColumnarOptions,
  fromArrow,
  readArrow,
  readParquet,
  toArrow,
  writeArrow,
  writeParquet,
} from 'fuseframe/io';
import { rows } from './expect.ts';

type Pair = { a: number; b: string | null };

const pairs = fromRows([{ a: 1, b: 'x' }, { a: 2 }], 'a int, b string?');
const parquet: Uint8Array = await writeParquet(pairs, null, { compression: 'gzip' });
const arrow: Uint8Array = await writeArrow(pairs);

export const parquetByDdl = rows<Pair>()(await readParquet(parquet, { schema: 'a int, b string?' }));
export const parquetClaimed = rows<Pair>()(await readParquet<Pair>(parquet));
export const parquetClaimedWithSchema = rows<Pair>()(await readParquet<Pair>(parquet, { schema: 'a int, b string?' }));
const options: ColumnarOptions = { schema: 'a int' };
export const parquetByOptions = rows<Record<string, unknown>>()(await readParquet(parquet, options));
export const parquetByAnySchema = (schema: SchemaInput): Promise<unknown> => readParquet(parquet, { schema });
export const parquetByOwnSchema = <S extends SchemaInput>(schema: S): Promise<unknown> =>
  readParquet(parquet, { schema });
export const parquetUntyped = rows<Record<string, unknown>>()(await readParquet(parquet));
export const arrowByObject = rows<{ a: bigint }>()(await readArrow(arrow, { schema: { a: 'int64' } }));
export const tableByDdl = rows<Pair>()(fromArrow(await toArrow(pairs), { schema: 'a int, b string?' }));
export const tableUntyped = rows<Record<string, unknown>>()(fromArrow(tableFromArrays({ a: [1] })));
export const bytes: Uint8Array | null = tableToIPC(await toArrow(pairs), { format: 'stream' });
