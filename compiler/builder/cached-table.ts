import { compactColumn } from '../../runtime/columns/compact.ts';
import type { Table } from '../../runtime/columns/memory-sources.ts';
import { packedColumn, poolOf, type StringPool, unpacked } from '../../runtime/columns/packed-strings.ts';
import type { StoredColumn } from '../../runtime/columns/vector.ts';
import { guarded } from '../../runtime/memory/guard.ts';
import { types } from '../../runtime/types.ts';
import { nodesIn } from '../ir/plan-tools.ts';
import type { Plan } from '../ir/plan.ts';
import type { JobOptions } from '../jit/run.ts';
import { fieldsIn, runToTable } from './actions.ts';
import { carryPlaces } from './carry-places.ts';

/** Fewer strings than this do not slow the collector down. */
const LEAST_PACKED = 2 ** 19;

/** A column with less than this share of a pool's strings must not keep the others alive. */
const LEAST_SHARE_OF_POOL = 1 / 4;

function fromPlaces(column: StoredColumn, pool: StringPool): StoredColumn {
  const { values, nulls } = compactColumn(column, types.int);
  const packing = { pool, places: values as Int32Array };
  if (values.length >= pool.ends.length * LEAST_SHARE_OF_POOL) return packedColumn(packing, nulls);
  // A slice would keep its whole chunk.
  return compactColumn({ encoding: 'plain', values: structuredClone(unpacked(packing)), nulls }, types.string);
}

function packed(column: StoredColumn): StoredColumn {
  const { encoding, values, nulls } = column;
  const pool = encoding === 'plain' && values.length >= LEAST_PACKED ? poolOf(values as string[]) : undefined;
  return pool ? packedColumn({ pool }, nulls) : column;
}

/** Runs a plan, and gives its columns in the layouts that are best to keep. */
export async function cachedTable(given: Plan, options: JobOptions): Promise<Table> {
  const { plan, pools } = carryPlaces(given);
  const table = await runToTable(plan, options);
  const fields = fieldsIn(given);
  // Strings that come from memory stay there, so packing them would only add to them.
  const readsFile = [...nodesIn(plan)].some((node) => node.kind === 'scan' && !node.source.inMemory);
  const columns = guarded(options, () =>
    table.columns.map((column, at) => {
      const [pool, { type }] = [pools[at], fields[at]];
      if (pool) return fromPlaces(column, pool);
      return readsFile && type.kind === 'string' ? packed(compactColumn(column, type)) : compactColumn(column, type);
    }),
  );
  return { fields, columns, length: table.length };
}
