import { random, ROWS, v3 } from '../../data.js';

const DOMAINS = ['example.com', 'example.org', 'mail.example.net', 'shop.example'];

/** Text as a file reader leaves it, in one piece each and shared by no two rows. */
const flat = (lines) => JSON.parse(JSON.stringify(lines));
const codeOf = (id) => (Math.imul(id, 0x9e3779b1) >>> 0).toString(36).padStart(7, '0');
const emailOf = (id) => `${codeOf(id)}.${id % 9973}@${DOMAINS[id % 4]}`;

/** Ten times as many ids as rows make 95% of the strings distinct. */
const ids = Int32Array.from({ length: ROWS }, () => Math.floor(random() * ROWS * 10));

export function orderColumns() {
  const spell = (text) => flat(Array.from(ids, text));
  return { email: spell(emailOf), code: spell((id) => `ORD-${codeOf(id)}`), v: v3 };
}

/** The addresses of about a quarter of the orders. */
export function userColumns() {
  const known = [...new Set(ids.filter((id) => id % 28 < 7))].sort((a, b) => a - b);
  return { email: flat(known.map(emailOf)), w: Float64Array.from(known, (id) => id % 10) };
}
