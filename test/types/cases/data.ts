import { fromRows, schema } from 'fuseframe';

// The values are chosen so that every null that a type allows does come.

export type Sale = { product: string; category: string; qty: number; price: number; note: string | null };

export const Sale = schema({ product: 'string', category: 'string', qty: 'int', price: 'double', note: 'string?' });

export const sales = fromRows(
  [
    { product: 'tea', category: 'drink', qty: 2, price: 3.5, note: 'green' },
    { product: 'gin', category: 'drink', qty: 0, price: 20 },
    { product: 'pie', category: 'food', qty: 5, price: 12 },
  ],
  Sale,
);

export const stock = fromRows(
  [
    { product: 'tea', shelf: 1 },
    { product: 'jam', shelf: 2 },
  ],
  'product string, shelf int',
);

/** A column of each type, and some that can be null. */
export const kinds = fromRows(
  [
    { i: 0, d: NaN, big: 0n, s: 'x', b: true, day: '2026-01-31', t: new Date(4e12) },
    { i: 2, d: 1.5, big: 7n, s: '1', b: false, day: '2026-02-01', t: new Date(0), ni: 1, nbig: 1n, ns: 'y', nb: true },
  ],
  'i int, d double, big int64, s string, b boolean, day date, t timestamp, ni int?, nbig int64?, ns string?, nb boolean?',
);

export const bytes = (text: string): Uint8Array => new TextEncoder().encode(text);
