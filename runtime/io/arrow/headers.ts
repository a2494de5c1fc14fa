import { FuseframeError } from '../../errors.ts';
import { check } from '../columnar/site.ts';
import { MOST_DEPTH } from '../columnar/stored.ts';
import type { FlatTable } from './flatbuffer.ts';
import { type ArrowField, type ArrowType, TYPE } from './schema.ts';

// The tables of Schema.fbs and Message.fbs.

export const MAGIC = 'ARROW1';

/** The bytes of the marker and the length before a message. */
export const PREFIX = 8;

export const MESSAGE = { schema: 1, dictionary: 2, batch: 3 } as const;

type Parameters = (table: FlatTable) => Partial<ArrowType>;

const unit =
  (otherwise: number): Parameters =>
  (table) => ({ unit: table.number(0, 2, otherwise) });
const stride: Parameters = (table) => ({ stride: table.number(0, 4) });
const whole: Parameters = (table) => ({ bitWidth: table.number(0, 4), signed: table.number(1, 1) !== 0 });

const PARAMETERS: Readonly<Partial<Record<number, Parameters>>> = {
  [TYPE.int]: whole,
  [TYPE.float]: (table) => ({ precision: table.number(0, 2) }),
  [TYPE.decimal]: (table) => ({
    precision: table.number(0, 4),
    scale: table.number(1, 4),
    bitWidth: table.number(2, 4, 128),
  }),
  [TYPE.date]: unit(1),
  [TYPE.time]: unit(1),
  [TYPE.timestamp]: unit(0),
  [TYPE.interval]: unit(0),
  [TYPE.duration]: unit(1),
  [TYPE.fixedBinary]: stride,
  [TYPE.fixedList]: stride,
  [TYPE.union]: (table) => ({
    mode: table.number(0, 2),
    typeIds: table.list(1, 4, (at) => table.view.getInt32(at, true)),
  }),
};

function dictionaryType(encoding: FlatTable, dictionary: ArrowType): ArrowType {
  const stated = encoding.table(1);
  const indices = { typeId: TYPE.int, bitWidth: 32, ...(stated && whole(stated)) };
  check([8, 16, 32, 64].includes(indices.bitWidth), 'a dictionary has indexes of an unknown width');
  return { typeId: TYPE.dictionary, id: encoding.number(0, 8), indices, dictionary };
}

/** The fields of a schema. `file` is what messages call its file. */
export function fieldsOf(schema: FlatTable | undefined, file: string): ArrowField[] {
  check(schema !== undefined, 'it has no schema');
  if (schema.number(0, 2) !== 0)
    throw new FuseframeError('UNSUPPORTED', `${file} is big-endian, which is not supported.`);
  // Tables may share parts, so a small schema could otherwise unfold without end.
  let budget = schema.view.byteLength;
  const read = (field: FlatTable, depth: number): ArrowField => {
    check(depth <= MOST_DEPTH && budget-- > 0, 'its schema is too deep');
    const [typeId, parameters, encoding] = [field.number(2, 1), field.table(3), field.table(4)];
    const children = field.tables(5).map((child) => read(child, depth + 1));
    check(
      typeId !== TYPE.runEnds || (children.length === 2 && children[0].type.typeId === TYPE.int),
      'its runs have no ends',
    );
    const type = { typeId, children, ...(parameters && PARAMETERS[typeId]?.(parameters)) };
    const metadata = new Map(field.tables(6).map((pair) => [pair.text(0), pair.text(1)]));
    return {
      name: field.text(0),
      nullable: field.number(1, 1) !== 0,
      type: encoding ? dictionaryType(encoding, type) : type,
      metadata,
    };
  };
  return schema.tables(1).map((field) => read(field, 1));
}

/** Where the arrays of a record batch are. */
export interface BatchHeader {
  readonly rows: number;
  /** Each array's length and count of nulls, depth first. */
  readonly nodes: readonly (readonly [number, number])[];
  /** Each buffer's position in the file, and its size there. */
  readonly buffers: readonly (readonly [number, number])[];
  /** For each array of views, how many data buffers it has. */
  readonly dataCounts: readonly number[];
  readonly codec: 'LZ4_FRAME' | 'ZSTD' | undefined;
  /** Before version 5, a union had a validity buffer. */
  readonly isOld: boolean;
}

/** `start` and `size` are those of the message's body. */
export function batchHeaderOf(batch: FlatTable | undefined, version: number, start: number, size: number): BatchHeader {
  check(batch !== undefined, 'a message has no header');
  const pairs = (field: number): [number, number][] =>
    batch.list(field, 16, (at) => [batch.long(at), batch.long(at + 8)]);
  const [rows, nodes, buffers] = [batch.number(0, 8), pairs(1), pairs(2)];
  check(rows >= 0 && nodes.every(([length]) => length >= 0), 'a length is negative');
  check(
    buffers.every(([offset, length]) => offset >= 0 && length >= 0 && offset + length <= size),
    'a buffer lies outside its batch',
  );
  const codec = batch.table(3)?.number(0, 1);
  check(codec === undefined || codec <= 1, 'it has an unknown codec');
  return {
    rows,
    nodes,
    buffers: buffers.map(([offset, length]) => [start + offset, length]),
    dataCounts: batch.list(4, 8, (at) => batch.long(at)),
    codec: codec === undefined ? undefined : codec === 0 ? 'LZ4_FRAME' : 'ZSTD',
    isOld: version < 4,
  };
}
