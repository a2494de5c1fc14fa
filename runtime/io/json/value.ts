import { type Cells, ESCAPED, QUOTED } from '../cells/cells.ts';
import { parseJson } from '../nested/parse.ts';

export function unescapeJson(text: string): string {
  return JSON.parse(`"${text}"`) as string;
}

export function jsonValue(cells: Cells, cell: number): unknown {
  const text = cells.text(cell);
  return cells.tags[cell] === QUOTED || cells.tags[cell] === ESCAPED ? text : parseJson(text);
}
