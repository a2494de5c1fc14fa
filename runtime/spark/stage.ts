import { allocateFresh } from '../allocator.ts';
import type { Table } from '../columns/memory-sources.ts';
import { executeInBatches } from '../execute.ts';
import type { Query } from '../query.ts';
import type { Field } from '../types.ts';
import { wireBytes, wireSource } from './wire.ts';

/** The part of a query that runs in Node, as its shipped module gives it. */
export interface Stage {
  readonly query: Query<Omit<Table, 'fields'>>;
  readonly bindings: readonly unknown[];
  readonly input: readonly Field[];
  readonly output: readonly Field[];
}

/** Runs a stage over some pieces of Arrow. `now` is the driver's, so that all of a job has one present. */
export async function* runStage(
  { query, bindings, input, output }: Stage,
  pieces: AsyncIterable<Uint8Array>,
  now: number,
): AsyncGenerator<Uint8Array> {
  const sources = [wireSource('Spark', input, () => pieces)];
  const run = query({ sources, bindings, allocate: allocateFresh, clock: () => now });
  for await (const batch of executeInBatches(run)) yield wireBytes({ ...batch, fields: output });
}
