import { checkMemory } from '../../memory/checks.ts';
import { compareStrings } from '../../values/compare.ts';
import { allocateShared, copyInto } from '../../workers/shared.ts';

// Ranks strings without comparing most of them. Their leading characters are packed into words, which are sorted as any
// numbers are, and strings that tie in those go round again with the next characters.

const WORDS = 3;
/** Fewer strings than this are compared. */
const LEAST_PACKED = 48;
const LEAST_SHARED = 2 ** 16;
/** A character below this takes one byte, as its code plus one. Zero is the end of the string. */
const NARROW = 0xff;

/** Sorts `ids` by some lanes of words, and returns them with a mark that is zero for each that ties with the one before. */
export type SortWords = (words: readonly Int32Array[], ids: Int32Array) => [ids: Int32Array, marks: Uint8Array];

function newLane(length: number): Int32Array {
  if (length < LEAST_SHARED) return new Int32Array(length);
  checkMemory({ arrays: 4 * length });
  return allocateShared(Int32Array, length);
}

/** Where the strings first differ, or one ends. They are alike before `offset`. */
function commonLength(strings: readonly string[], ids: Int32Array, offset: number): number {
  const first = strings[ids[0]];
  let { length } = first;
  for (let i = 1; i < ids.length && length > offset; i++) {
    const text = strings[ids[i]];
    let at = offset;
    while (at < length && at < text.length && text.charCodeAt(at) === first.charCodeAt(at)) at++;
    length = at;
  }
  return Math.max(length, offset);
}

/** Four characters to a word. Returns false if one does not fit. */
function packNarrow(strings: readonly string[], ids: Int32Array, offset: number, [a, b, c]: Int32Array[]): boolean {
  for (let i = 0; i < ids.length; i++) {
    const text = strings[ids[i]];
    const { length } = text;
    let first = 0;
    let second = 0;
    let third = 0;
    for (let at = offset; at < offset + 4 * WORDS; at++) {
      const code = at < length ? text.charCodeAt(at) + 1 : 0;
      if (code > NARROW) return false;
      first = (first << 8) | (second >>> 24);
      second = (second << 8) | (third >>> 24);
      third = (third << 8) | code;
    }
    a[i] = first ^ (1 << 31);
    b[i] = second ^ (1 << 31);
    c[i] = third ^ (1 << 31);
  }
  return true;
}

/** One character to a word, in the order of `compareStrings`. */
function packWide(strings: readonly string[], ids: Int32Array, offset: number, words: Int32Array[]): void {
  for (let i = 0; i < ids.length; i++) {
    const text = strings[ids[i]];
    for (let word = 0; word < WORDS; word++) {
      const code = offset + word < text.length ? text.charCodeAt(offset + word) : -1;
      words[word][i] = code >= 0xd800 && code < 0xe000 ? code + 0x2800 : code;
    }
  }
}

function sortByComparing(
  strings: readonly string[],
  ids: Int32Array,
  marks: Uint8Array,
  start: number,
  end: number,
): void {
  for (let i = start + 1; i < end; i++) {
    const id = ids[i];
    let at = i;
    for (; at > start && compareStrings(strings[ids[at - 1]], strings[id]) > 0; at--) ids[at] = ids[at - 1];
    ids[at] = id;
  }
  for (let i = start + 1; i < end; i++) marks[i] = Number(strings[ids[i]] !== strings[ids[i - 1]]);
}

/** Numbers that order and tie as the strings do. A row that is marked in `nulls` gets any. */
export function rankStrings(strings: readonly string[], nulls: Uint8Array | undefined, sort: SortWords): Int32Array {
  const all = newLane(strings.length);
  let count = 0;
  for (let row = 0; row < strings.length; row++) if (nulls?.[row] !== 1) all[count++] = row;
  const marks = new Uint8Array(count + 1);
  const runs: [start: number, end: number, offset: number][] = count > 1 ? [[0, count, 0]] : [];
  for (let run; (run = runs.pop());) {
    const [start, end] = run;
    const ids = all.subarray(start, end);
    const from = commonLength(strings, ids, run[2]);
    const words = Array.from({ length: WORDS }, () => newLane(ids.length));
    const isNarrow = packNarrow(strings, ids, from, words);
    if (!isNarrow) packWide(strings, ids, from, words);
    const [sorted, ownMarks] = sort(words, ids);
    if (sorted.buffer !== ids.buffer) copyInto(ids, sorted);
    copyInto(marks, ownMarks.subarray(1, ids.length), start + 1);
    const offset = from + (isNarrow ? 4 * WORDS : WORDS);
    for (let first = start, after = start + 1; first < end; first = after++) {
      while (after < end && marks[after] === 0) after++;
      // Strings that tie up to their ends are equal.
      if (after - first === 1 || strings[all[first]].length < offset) continue;
      if (after - first < LEAST_PACKED) sortByComparing(strings, all, marks, first, after);
      else runs.push([first, after, offset]);
    }
  }
  const ranks = newLane(strings.length);
  for (let i = 0, rank = 0; i < count; i++) ranks[all[i]] = rank += marks[i];
  return ranks;
}
