import type { StoredColumn } from '../../columns/vector.ts';
import { type DataType, isHeldAsBigInt } from '../../types.ts';
import { decimalText } from '../../values/decimal.ts';
import { QUOTE } from '../ascii.ts';
import { type TextBuffer, utf8 } from './text-buffer.ts';

/** Writes the value of one column in a row, where it is not null. */
export type Cell = (row: number) => void;

const [FALSE, TRUE] = [utf8('false'), utf8('true')];

/** The cell of a number, a boolean, a date or a timestamp, whose text needs no escapes in any format. */
export function scalarCell(out: TextBuffer, { values }: StoredColumn, type: DataType): Cell | undefined {
  const [ints, bigints] = [values as Int32Array, values as BigInt64Array];
  const [floats, doubles] = [values as Float32Array, values as Float64Array];
  switch (type.kind) {
    case 'boolean':
      return (row) => out.put(values[row] === 1 ? TRUE : FALSE);
    case 'tinyint':
    case 'smallint':
    case 'int':
    case 'long':
      return values instanceof Int32Array
        ? (row): void => out.whole(ints[row])
        : (row): void => out.whole(doubles[row]);
    case 'int64':
      return (row) => out.text(bigints[row].toString());
    case 'float':
      return (row) => out.float(floats[row]);
    case 'double':
      return (row) => out.double(doubles[row]);
    case 'decimal': {
      const { scale } = type;
      if (isHeldAsBigInt(type)) return (row) => out.text(decimalText(bigints[row], scale));
      const unit = Number(`1e${scale}`);
      return (row) => out.decimal(doubles[row], scale, unit);
    }
    case 'date':
      return (row) => out.date(ints[row]);
    case 'timestamp':
      return (row) => out.timestamp(doubles[row]);
    default:
      return undefined;
  }
}

/** The cell of a column of strings. */
export function stringCell({ values, dictionary }: StoredColumn, write: (text: string) => void): Cell {
  if (!dictionary) return (row) => write((values as string[])[row]);
  return (row) => write(dictionary[(values as Int32Array)[row]]);
}

export function inQuotes(out: TextBuffer, cell: Cell): Cell {
  return (row) => {
    out.byte(QUOTE);
    cell(row);
    out.byte(QUOTE);
  };
}
