import type { Table } from '../../columns/memory-sources.ts';
import { RowBuffer } from '../../columns/row-buffer.ts';
import { BATCH_SIZE } from '../../columns/source.ts';
import { type Lane, type LaneType, sliceLane, type StoredColumn } from '../../columns/vector.ts';
import type { Partition } from './partitions.ts';

/** About how many bytes a value takes beside its characters, and how many to count for what is nested. */
const VALUE_BYTES = 24;
const OBJECT_BYTES = 256;

function lanesOf({ values, nulls }: StoredColumn): Lane[] {
  return nulls ? [values, nulls] : [values];
}

function bytesOf(lane: Lane): number {
  if (!Array.isArray(lane)) return lane.byteLength;
  const size = (value: unknown): number => (typeof value === 'string' ? VALUE_BYTES + value.length : OBJECT_BYTES);
  return lane.reduce((bytes: number, value) => bytes + size(value), 0);
}

/** Rows of several batches, kept until each partition has enough of them to be worth a write. */
export class WaitingRows {
  /** An estimate. */
  bytes = 0;
  readonly #first: Table;
  readonly #buffer: RowBuffer;
  readonly #members = new Map<Partition, number[]>();

  /** Every batch has the layout of the first. */
  constructor(first: Table) {
    this.#first = first;
    this.#buffer = new RowBuffer(first.columns.flatMap(lanesOf).map((lane) => lane.constructor as LaneType));
  }

  add({ columns, length }: Table, partitionOf: (row: number) => Partition): void {
    const buffer = this.#buffer;
    while (buffer.capacity < buffer.length + length) buffer.grow();
    columns.flatMap(lanesOf).forEach((lane, at) => {
      const held = buffer.lanes[at];
      if (Array.isArray(held)) for (const value of lane) held.push(value);
      else held.set(lane as never, buffer.length);
      this.bytes += bytesOf(lane);
    });
    for (let row = 0; row < length; row++) {
      const partition = partitionOf(row);
      const members = this.#members.get(partition) ?? [];
      if (members.push(buffer.length++) === 1) this.#members.set(partition, members);
    }
    this.bytes += length * 8;
  }

  /** Each partition with its rows, in their order. Nothing is added afterwards. */
  *byPartition(): Generator<[Partition, Table[]]> {
    const order = new Int32Array(this.#buffer.length);
    let end = 0;
    for (const members of this.#members.values()) for (const row of members) order[end++] = row;
    this.#buffer.reorder(order);
    end = 0;
    for (const [partition, { length }] of this.#members) {
      const starts = Array.from({ length: Math.ceil(length / BATCH_SIZE) }, (_, at) => end + at * BATCH_SIZE);
      end += length;
      yield [partition, starts.map((start) => this.#slice(start, Math.min(start + BATCH_SIZE, end)))];
    }
  }

  #slice(start: number, end: number): Table {
    const lanes = this.#buffer.lanes.map((lane) => sliceLane(lane, start, end));
    let at = 0;
    const columns = this.#first.columns.map((column) => ({
      ...column,
      values: lanes[at++],
      nulls: column.nulls && (lanes[at++] as Uint8Array),
    }));
    return { fields: this.#first.fields, columns, length: end - start };
  }
}
