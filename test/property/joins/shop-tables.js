// Tables of a wholesaler, drawn by DuckDB from hashes of the row number. `lines` is the number of rows of the largest.

export function shopTables(lines) {
  const [orders, buyers, goods, makers] = [4, 40, 30, 200].map((share) => Math.ceil(lines / share));
  let seed = 0;
  const draw = (count) => `(hash(hash(range + ${++seed}::bigint * 1e9::bigint)) % ${count})::int`;
  const one = (...texts) => `[${texts.map((text) => `'${text}'`)}][${draw(texts.length)} + 1]`;
  const money = (most) => `(${draw(most * 100)} / 100)::decimal(15, 2)`;
  const day = () => `date '2020-01-01' + ${draw(1000)}`;
  const sometimes = (value) => `if(${draw(20)} = 0, null, ${value})`;
  const table = (count, columns) =>
    `select ${Object.entries(columns).map(([name, value]) => `${value} as ${name}`)} from range(${count})`;
  return {
    lands: table(12, { land: 'range::int', land_name: "'land ' || range", zone: '(range % 3)::int' }),
    makers: table(makers, { maker: 'range', maker_land: draw(12) }),
    buyers: table(buyers, { buyer: 'range::int', buyer_land: sometimes(draw(12)), credit: money(900) }),
    goods: table(goods, { good: 'range::int', colour: one('red', 'dark red', 'teal', 'grey', 'tan'), size: draw(20) }),
    // Their ids are far apart and past 32 bits, so that they are hashed and share the bits of a filter.
    orders: table(orders, {
      id: 'range * 16777259',
      ordered_by: draw(Math.ceil(buyers * 1.1)),
      placed: day(),
      rush: one('y', 'n'),
    }),
    lines: table(lines, {
      of_order: '(range // 4) * 16777259',
      of_good: sometimes(draw(goods)),
      of_maker: `${draw(makers)}::bigint`,
      price: money(5000),
      rebate: sometimes(`(${draw(11)} / 100)::decimal(15, 2)`),
      pieces: `${draw(50)} - 5`,
      sent: sometimes(day()),
      due: day(),
      way: sometimes(one('air', 'sea', 'rail', 'road')),
    }),
  };
}
