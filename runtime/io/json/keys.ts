import { ByteTable } from '../text/byte-table.ts';

/** The keys that are columns. A key's code in `table` is its column. */
export class Keys {
  readonly names: string[] = [];
  readonly table = new ByteTable();
  /** What becomes of a key that is not yet a column. */
  onNew: 'add' | 'pass' | 'refuse' = 'add';

  add(name: string): number {
    const column = this.table.codeOfText(name, true);
    this.names[column] = name;
    return column;
  }
}
