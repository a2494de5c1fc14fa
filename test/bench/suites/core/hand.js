// Loops written for just this data: no nulls, known key ranges, no overflow checks. A ceiling for one thread.
import * as data from '../../data.js';

// Constants of the module, which V8 compiles into the loops.
const { ROWS, FEW, MANY, id1Codes, id3Codes, id4, id6, v1, v3, weightKeys, weights } = data;

const spell = (codes, labels) => Array.from(codes, (code) => labels[code]);

function groupDistinct() {
  const mask = 2 ** Math.ceil(Math.log2(2 * ROWS)) - 1;
  const table = new Int32Array(mask + 1);
  const firstRows = new Int32Array(ROWS);
  const sums = new Float64Array(ROWS);
  let groups = 0;
  for (let row = 0; row < ROWS; row++) {
    let hash = Math.imul(id6[row], 0x9e3779b1) ^ id4[row];
    hash = Math.imul(hash, 0x85ebca6b) ^ id3Codes[row];
    hash = Math.imul(hash, 0xc2b2ae35) ^ id1Codes[row];
    hash = Math.imul(hash, 0x9e3779b1);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const group = table[slot] - 1;
      if (group < 0) {
        firstRows[groups] = row;
        sums[groups] = v3[row];
        table[slot] = ++groups;
        break;
      }
      const first = firstRows[group];
      if (id3Codes[first] !== id3Codes[row] || id6[first] !== id6[row]) continue;
      if (id1Codes[first] !== id1Codes[row] || id4[first] !== id4[row]) continue;
      sums[group] += v3[row];
      break;
    }
  }
  const keysOf = (column) => {
    const keys = new Int32Array(groups);
    for (let group = 0; group < groups; group++) keys[group] = column[firstRows[group]];
    return keys;
  };
  return {
    id1: keysOf(id1Codes),
    id3: keysOf(id3Codes),
    id4: keysOf(id4),
    id6: keysOf(id6),
    s: sums.subarray(0, groups),
  };
}

export const queries = {
  udf() {
    const sums = new Float64Array(FEW);
    for (let row = 0; row < ROWS; row++) {
      const quantity = v1[row];
      if (quantity <= 1) continue;
      const price = v3[row];
      sums[id1Codes[row]] += price > 50 ? quantity * price * 0.9 : quantity * price + 1;
    }
    return sums;
  },
  fewKeys() {
    const sums = new Float64Array(FEW);
    for (let row = 0; row < ROWS; row++) sums[id1Codes[row]] += v1[row];
    return sums;
  },
  manyKeys() {
    const states = new Float64Array(MANY * 3);
    for (let row = 0; row < ROWS; row++) {
      const at = id3Codes[row] * 3;
      states[at] += v1[row];
      states[at + 1] += v3[row];
      states[at + 2]++;
    }
    return states;
  },
  distinctKeys: groupDistinct,
  join() {
    const rowOfKey = new Int32Array(MANY).fill(-1);
    for (let row = 0; row < MANY; row++) rowOfKey[weightKeys[row]] = row;
    let sum = 0;
    for (let row = 0; row < ROWS; row++) {
      const match = rowOfKey[id6[row]];
      if (match >= 0) sum += weights[match] * v3[row];
    }
    return sum;
  },
};

export function toColumns(result, name) {
  if (name === 'join') return { s: [result] };
  if (name === 'distinctKeys')
    return { ...result, id1: spell(result.id1, data.id1Labels), id3: spell(result.id3, data.id3Labels) };
  if (name !== 'manyKeys') return { id1: data.id1Labels, s: result };
  const each = (value) => data.id3Labels.map((_, group) => value(group * 3));
  return { id3: data.id3Labels, s: each((at) => result[at]), m: each((at) => result[at + 1] / result[at + 2]) };
}
