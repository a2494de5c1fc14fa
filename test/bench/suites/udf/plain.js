// The same functions, called from loops that know their key ranges and skip nulls.
import * as data from '../../data.js';
import * as js from './functions.js';

const { ROWS, FEW, MANY, id1Codes, id1Labels, id3Codes, id3Labels, id6, v1, v3 } = data;
const { fee, codeOf, parse, tax, words, isWanted, priced } = js;
const [lines, sentences, objects] = [js.logLines(), js.sentences(), js.objects()];

function totalsOf(totals, key, initial) {
  let found = totals.get(key);
  if (!found) totals.set(key, (found = initial()));
  return found;
}

const sumOnly = () => ({ s: 0 });
const sumAndMost = () => ({ s: 0, m: -Infinity });

function columnsOf(totals, key = 'k') {
  const all = [...totals.values()];
  return { [key]: [...totals.keys()], s: all.map(({ s }) => s), m: all.map(({ m }) => m) };
}

export const queries = {
  numeric() {
    const s = new Float64Array(FEW);
    for (let row = 0; row < ROWS; row++) if (v1[row] > 1) s[id1Codes[row]] += fee(v1[row], v3[row]);
    return { id1: id1Labels, s };
  },
  string() {
    const sums = new Float64Array(MANY);
    for (let row = 0; row < ROWS; row++) sums[id3Codes[row]] += v3[row];
    const totals = new Map();
    for (let code = 0; code < MANY; code++) totalsOf(totals, codeOf(id3Labels[code]), sumOnly).s += sums[code];
    return columnsOf(totals);
  },
  struct() {
    const totals = new Map();
    for (const line of lines) {
      const { host, status, bytes } = parse(line);
      const found = totalsOf(totals, host, sumAndMost);
      found.s += bytes;
      found.m = Math.max(found.m, status);
    }
    return columnsOf(totals);
  },
  closure() {
    const s = new Float64Array(FEW);
    for (let row = 0; row < ROWS; row++) s[id1Codes[row]] += tax(v3[row]);
    return { id1: id1Labels, s };
  },
  aggregate: () => js.finished(js.accumulate(new Array(MANY), id6, v3)),
  table() {
    const totals = new Map();
    for (const text of sentences) for (const { word } of words(text)) totalsOf(totals, word, sumOnly).s++;
    return columnsOf(totals);
  },
  rows() {
    const totals = new Map();
    for (const row of objects) {
      if (!isWanted(row)) continue;
      const { id1, total } = priced(row);
      totalsOf(totals, id1, sumOnly).s += total;
    }
    return columnsOf(totals, 'id1');
  },
};

export const toColumns = (columns) => columns;
