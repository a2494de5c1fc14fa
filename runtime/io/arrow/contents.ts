import { FuseframeError } from '../../errors.ts';
import { binaryFromJs } from '../../values/binary.ts';
import { dataViewOf } from '../columnar/raw.ts';
import { type NamedFile, ReadAhead } from '../columnar/read-ahead.ts';
import { check } from '../columnar/site.ts';
import { cutShort, wrongFormat } from '../columnar/wrong-format.ts';
import { FlatTable } from './flatbuffer.ts';
import { type BatchHeader, batchHeaderOf, fieldsOf, MAGIC, MESSAGE } from './headers.ts';
import type { ArrowField } from './schema.ts';

/** The read that nearly always holds a header, and in a stream of small batches many. */
const BLOCK = 2 ** 13;

/** Version 4 came with Arrow 0.8, in 2017. It is stored as 3. */
const OLDEST_VERSION = 3;

/** A dictionary as it stands at some point of a stream: its last batch, and those that it adds to. */
export interface DictionaryState {
  readonly header: BatchHeader;
  readonly before: DictionaryState | undefined;
}

export interface RecordBatch extends BatchHeader {
  /** By id. */
  readonly dictionaries: ReadonlyMap<number, DictionaryState>;
}

/** What the headers of a file or a stream say. */
export interface Contents {
  readonly fields: readonly ArrowField[];
  readonly batches: readonly RecordBatch[];
  readonly warnings: readonly string[];
}

interface Message {
  readonly table: FlatTable;
  readonly bodyStart: number;
}

/** The message that starts here, or undefined at the mark of the end. It moves past the message's body. */
async function readMessage(input: ReadAhead, file: NamedFile): Promise<Message | undefined> {
  const need = (length: number): number => {
    if (length > input.remaining) throw cutShort(file.name, 'Arrow');
    return length;
  };
  const word = async (): Promise<number> => dataViewOf(await input.take(need(4))).getInt32(0, true);
  // Before Arrow 0.15 there was no marker before the length.
  const first = await word();
  const length = first === -1 ? await word() : first;
  if (length === 0) return undefined;
  const table = new FlatTable(await input.take(need(length)));
  const bodyStart = input.position;
  input.skip(need(table.number(3, 8)));
  return { table, bodyStart };
}

/** Takes batches of both kinds in order, and gives each record batch the dictionaries that came before it. */
class Batches {
  readonly list: RecordBatch[] = [];
  #dictionaries = new Map<number, DictionaryState>();
  #isInUse = false;

  add({ table, bodyStart }: Message, file: string): void {
    const [version, kind, header, size] = [table.number(0, 2), table.number(1, 1), table.table(2), table.number(3, 8)];
    check(header !== undefined && (kind === MESSAGE.batch || kind === MESSAGE.dictionary), 'a message is not a batch');
    if (version < OLDEST_VERSION)
      throw new FuseframeError('UNSUPPORTED', `${file} is older than Arrow 0.8, which is not supported.`);
    if (kind === MESSAGE.batch) {
      this.list.push({ ...batchHeaderOf(header, version, bodyStart, size), dictionaries: this.#dictionaries });
    } else {
      if (this.#isInUse) this.#dictionaries = new Map(this.#dictionaries);
      const id = header.number(0, 8);
      const before = header.number(2, 1) ? this.#dictionaries.get(id) : undefined;
      this.#dictionaries.set(id, { header: batchHeaderOf(header.table(1), version, bodyStart, size), before });
    }
    this.#isInUse = kind === MESSAGE.batch;
  }
}

async function readFileForm(file: NamedFile): Promise<Contents> {
  const { name, size } = file;
  const tail = await file.read(Math.max(size - 10, 0), size);
  if (size < 18 || binaryFromJs(tail.subarray(4)) !== MAGIC) throw cutShort(name, 'Arrow');
  const length = dataViewOf(tail).getUint32(0, true);
  check(length <= size - 18, 'its footer is longer than the file');
  const footer = new FlatTable(await file.read(size - 10 - length, size - 10));
  const fields = fieldsOf(footer.table(1), name);
  const batches = new Batches();
  let input = new ReadAhead(file, 0, size, BLOCK);
  for (const start of [2, 3].flatMap((field) => footer.list(field, 24, (at) => footer.long(at)))) {
    if (start < input.position) input = new ReadAhead(file, 0, size, BLOCK);
    input.skip(start - input.position);
    const message = await readMessage(input, file);
    check(message !== undefined, 'its footer points to no batch');
    batches.add(message, name);
  }
  return { fields, batches: batches.list, warnings: [] };
}

async function readStreamForm(file: NamedFile): Promise<Contents> {
  const input = new ReadAhead(file, 0, file.size, BLOCK);
  const first = (await readMessage(input, file))?.table;
  const fields = fieldsOf(first?.number(1, 1) === MESSAGE.schema ? first.table(2) : undefined, file.name);
  const batches = new Batches();
  const contents = (...warnings: string[]): Contents => ({ fields, batches: batches.list, warnings });
  while (input.remaining > 0) {
    const message = await readMessage(input, file);
    if (message) batches.add(message, file.name);
    else if (input.remaining === 0) return contents();
    else return contents(`${file.name}: left out ${input.remaining} bytes after the end of the stream.`);
  }
  return contents(`${file.name}: the stream has no mark of its end, so it may be cut short.`);
}

/** Reads every header, and none of the values. */
export async function readContents(file: NamedFile): Promise<Contents> {
  const head = await file.read(0, Math.min(file.size, 64));
  const start = binaryFromJs(head);
  if (start.startsWith(MAGIC)) return readFileForm(file);
  if (start.startsWith('\xff\xff\xff\xff')) return readStreamForm(file);
  // An old stream starts with the length of its schema, which only reading it can tell from other files.
  const isOld =
    head.length >= 8 && dataViewOf(head).getUint32(0, true) < file.size && dataViewOf(head).getUint32(4, true) < 256;
  const old = isOld ? await readStreamForm(file).catch(() => undefined) : undefined;
  if (!old) throw wrongFormat(file.name, 'Arrow', head);
  return old;
}
