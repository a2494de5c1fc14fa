import { createSession, fromColumns } from 'fuseframe';

export const sales = fromColumns(
  {
    product: ['pen', 'ink', 'pen', 'cup'],
    category: ['a', 'a', 'b', null],
    qty: [1, 2, 3, 4],
    price: [1.5, 20, 2.5, 8],
  },
  'product string, category string?, qty int, price double',
);
export const stock = fromColumns({ product: ['pen', 'cup'], held: [10, 0] }, 'product string, held int');

/** A new session with the views `sales` and `stock`. */
export function shop() {
  const session = createSession();
  session.createTempView('sales', sales);
  session.createTempView('stock', stock);
  return session;
}

/** A query's rows as arrays. */
export const valuesOf = (frame, options) => frame.collectSync(options).map(Object.values);
