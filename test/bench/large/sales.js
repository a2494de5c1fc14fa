import { open } from 'node:fs/promises';

export const SCHEMA = 'id long, store string, customer string, day date, qty int, price double';
export const BYTES_PER_ROW = 54;

const STORES = 100;
const BLOCK = 50_000;

/**
 * Writes the rows, and returns each query's answer as plain JavaScript finds it. The customers repeat in the first rows
 * and never again, which is the worst case for a dictionary; the ids rise, which is the worst for a top-k.
 */
export async function writeSales(path, rows) {
  const customerOf = (id) => `customer${id < BLOCK ? id % 500 : id}`;
  const sums = new Array(STORES).fill(0);
  let sevens = 0;
  const file = await open(path, 'w');
  await file.writeFile('id,store,customer,day,qty,price\n');
  for (let start = 0; start < rows; start += BLOCK) {
    let text = '';
    for (let id = start; id < Math.min(rows, start + BLOCK); id++) {
      const random = Math.imul(id ^ (id >>> 7), 0x9e3779b1) >>> 8;
      const [store, qty] = [random % STORES, 1 + (random % 7)];
      text += `${id},store${store},${customerOf(id)},2024-0${1 + (random % 9)}-1${id % 10},${qty},${random % 999}.${10 + (id % 89)}\n`;
      sums[store] += qty;
      if (qty > 3 && id % 10 === 7) sevens++;
    }
    await file.writeFile(text);
  }
  const { size: bytes } = await file.stat();
  await file.close();
  const answers = {
    sum: Object.fromEntries(sums.map((sum, store) => [`store${store}`, sum])),
    filter: sevens,
    topK: [1, 2, 3].map((back) => customerOf(rows - back)),
  };
  return { path, bytes, answers };
}
