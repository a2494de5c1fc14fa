// The data of fixtures/shop, and calls of its queries as the body of a function that a child process runs.

export const sales = [
  { product: 'claw hammer', category: 'tools', qty: 3, price: 12, note: 'sale' },
  { product: 'nail', category: 'tools', qty: 10, price: 0.5, note: null },
  { product: 'kite', category: 'toys', qty: 1, price: 8 },
  { product: 'toy train', category: 'toys', qty: 2, price: 40, note: 'new' },
  { product: 'tea', category: 'food', qty: 4, price: 4, note: null },
];

export const stock = [
  { product: 'claw hammer', left: 7 },
  { product: 'tea', left: 0 },
];

export const PRELUDE = `
  const sales = ${JSON.stringify(sales)}, stock = ${JSON.stringify(stock)};
  const columns = Object.fromEntries(Object.keys(sales[0]).map((name) => [name, sales.map((row) => row[name])]));
  const typed = { ...columns, qty: Int32Array.from(columns.qty), price: Float64Array.from(columns.price) };
  async function* stream() {
    yield sales.slice(0, 2);
    yield [];
    yield Object.fromEntries(Object.entries(typed).map(([name, values]) => [name, values.slice(2)]));
  }`;

export const CALLS = `${PRELUDE}
  const cached = m.cachedTotals.cache('sales', sales);
  return {
    totals: [2, 4].map((min) => m.totals({ sales }, { min })),
    forms: await Promise.all([columns, typed, stream(), { batches: stream }].map((sales) => m.totals({ sales }, { min: 2 }))),
    cached: [cached, sales, typed].map((sales) => m.cachedTotals({ sales }, { min: 2 })),
    priced: m.priced({ sales }),
    best: m.best({ sales, stock }, { n: 1 }),
    inSql: m.inSql({ sales }, { least: 5, n: 2 }),
    aboveAverage: [m.aboveAverage({ sales }), await m.aboveAverage({ sales: stream() })],
    chosen: [m.chosen({ sales }, { category: 'toys', skip: 0 }), m.chosen({ sales }, { skip: 4 })],
    everyKind: m.everyKind({ sales }),
    closures: [m.closures({ sales }), m.closures({ sales })],
    opaque: m.opaque({ sales }),
    withConstants: m.withConstants({ sales }),
    others: [m.CURRENCY, m.Sale.fields.map(({ name }) => name)],
  };`;

const totals = [
  { category: 'food', total: 4 },
  { category: 'tools', total: 13 },
  { category: 'toys', total: 2 },
];
const closures = ['claw hammer', 'toy train', 'tea'].map((product, at) => ({ product, place: at + 1, seen: at + 1 }));

/** Worked out from the rows above. */
export const EXPECTED = {
  totals: [
    totals,
    [
      { category: 'food', total: 4 },
      { category: 'tools', total: 10 },
    ],
  ],
  forms: Array(4).fill(totals),
  cached: Array(3).fill(totals.map((row, at) => ({ ...row, notes: [0, 1, 1][at] }))),
  priced: [
    { name: 'CLAW HAMMER!', gross: 12 * 1.25 * 0.75, band: 'high' },
    { name: 'NAIL!', gross: 0.5 * 1.25 * 0.75, band: 'low' },
    { name: 'KITE!', gross: 8 * 1.25 * 0.5, band: 'low' },
    { name: 'TEA!', gross: 4 * 1.25, band: 'low' },
  ],
  best: [
    { product: 'claw hammer', rank: 1, left: 7 },
    { product: 'tea', rank: 1, left: 0 },
    { product: 'toy train', rank: 1, left: null },
  ],
  inSql: [
    { product: 'toy train', gross: 50, initials: ['t', 't'], note: 'new', day: '2026-01-31' },
    { product: 'claw hammer', gross: 15, initials: ['c', 'h'], note: 'sale', day: '2026-01-31' },
  ],
  aboveAverage: Array(2).fill([{ product: 'toy train' }]),
  chosen: [[{ product: 'kite' }, { product: 'toy train' }], [{ product: 'tea' }]],
  everyKind: [
    { category: 'food', spread: 0, last: 4, word: 'TEA!', edits: 4, root: 2 },
    { category: 'tools', spread: (24 - 1) * 1.25, last: 10, word: 'CLAW!', edits: 11, root: Math.sqrt(10) },
    { category: 'toys', spread: (80 - 16) * 1.25, last: 2, word: 'KITE!', edits: 6, root: Math.SQRT2 },
  ],
  closures: [closures, closures],
  opaque: [
    { label: '3 claw hammer', size: 13 },
    { label: '2 toy train', size: 11 },
  ],
  withConstants: [
    { product: 'claw hammer', floor: 'ground' },
    { product: 'kite', floor: null },
    { product: 'nail', floor: 'ground' },
    { product: 'toy train', floor: null },
  ],
  others: ['EUR', ['product', 'category', 'qty', 'price', 'note']],
};
