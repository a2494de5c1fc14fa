const ROWS = 1000;
const PRODUCTS = 50;

const scatter = (at, count) => (Math.imul(at + 1, 0x9e3779b1) >>> 8) % count;

export const sales = Array.from({ length: ROWS }, (_, id) => ({
  id,
  product: `product ${scatter(id, PRODUCTS)}`,
  region: `region ${scatter(id + ROWS, 7)}`,
  qty: 1 + scatter(id + 2 * ROWS, 9),
  // No two are the same.
  price: ((id * 7919) % 10_007) / 100,
}));

export const products = Array.from({ length: PRODUCTS }, (_, at) => ({
  product: `product ${at}`,
  category: `category ${at % 5}`,
}));

export const toColumns = (rows) =>
  Object.fromEntries(Object.keys(rows[0]).map((name) => [name, rows.map((row) => row[name])]));
