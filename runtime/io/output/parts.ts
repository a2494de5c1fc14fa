import type { Field } from '../../types.ts';
import { pad } from '../../values/datetime.ts';
import { Folder } from './folder.ts';
import type { Batches } from './format.ts';
import { type OpenFile, openFile, type Writing } from './open-file.ts';
import { type Partition, Partitioner } from './partitions.ts';
import type { Place } from './place.ts';
import { attempt } from './sink.ts';
import { WaitingRows } from './waiting-rows.ts';

/** How many files stay open, by whether they can free their buffers. Other partitions get a new part each time. */
const [MOST_OPEN, MOST_RELEASED] = [32, 4096];

const WAITING_BYTES = 16 * 2 ** 20;

/** The files of a folder. */
class Parts {
  readonly names: string[] = [];
  readonly #folder: Folder;
  readonly #writing: Writing;
  readonly #open = new Map<Partition, OpenFile>();
  readonly #counts = new Map<Partition, number>();

  constructor(folder: Folder, writing: Writing) {
    this.#folder = folder;
    this.#writing = writing;
  }

  async open(partition: Partition, fields: readonly Field[]): Promise<OpenFile> {
    const { format, gzip } = this.#writing;
    const count = this.#counts.get(partition) ?? 0;
    this.#counts.set(partition, count + 1);
    const output = this.#folder.part(partition.levels, `part-${pad(count, 5)}${format.ending}${gzip ? '.gz' : ''}`);
    this.names.push(output.name);
    const file = await openFile(fields, output, this.#writing);
    this.#open.set(partition, file);
    return file;
  }

  async write(rows: WaitingRows, isLast: boolean): Promise<void> {
    for (const [partition, batches] of rows.byPartition()) {
      const file = this.#open.get(partition) ?? (await this.open(partition, batches[0].fields));
      for (const batch of batches) await file.write(batch);
      if (isLast || this.#open.size > (file.release ? MOST_RELEASED : MOST_OPEN)) {
        await file.end();
        this.#open.delete(partition);
      } else {
        await file.release?.();
      }
    }
  }

  async end(): Promise<void> {
    for (const file of this.#open.values()) await file.end();
  }

  async abort(reason: unknown): Promise<void> {
    for (const file of this.#open.values()) await file.abort(reason);
  }
}

/** Writes a folder with a level of `key=value` folders for each key, and returns the paths of its parts. */
export async function writeParts(
  { fields, read }: Batches,
  place: Place,
  keys: readonly string[],
  writing: Writing,
): Promise<string[]> {
  const partitioner = new Partitioner(fields, keys);
  const rest = <Item>(items: readonly Item[]): Item[] => partitioner.rest.map((at) => items[at]);
  // What the format refuses is refused before the query runs.
  await writing.format.open(rest(fields), { write: () => Promise.resolve() });
  const folder = attempt(place.name, () => new Folder(place));
  const parts = new Parts(folder, writing);
  try {
    let waiting: WaitingRows | undefined;
    for await (const batch of read()) {
      const kept = { fields: rest(fields), columns: rest(batch.columns), length: batch.length };
      (waiting ??= new WaitingRows(kept)).add(kept, (row) => partitioner.find(batch, row));
      if (waiting.bytes < WAITING_BYTES) continue;
      await parts.write(waiting, false);
      waiting = undefined;
    }
    if (waiting) await parts.write(waiting, true);
    // With no row there is no value to name a folder by, so one empty part keeps all the columns.
    if (parts.names.length === 0) await parts.open({ levels: [], inner: new Map() }, fields);
    await parts.end();
    attempt(place.name, () => folder.commit());
    return parts.names;
  } catch (error) {
    await parts.abort(error);
    folder.abort();
    throw error;
  }
}
