import type { Member } from '../member.ts';
import { allocateShared } from '../shared.ts';
import { isKeptBy } from './parcels.ts';

// Strings that are not in a dictionary reach a worker as bytes, a piece at a time. That costs about as much as a query does
// with them, so from a query's second run on, the worker keeps the pieces that it is sent.

/** A slot has room for this many times the text that a sample points to. What is not used is never touched. */
const ROOM = 16;
const SAMPLE = 64;

const BEYOND_LATIN1 = /[^\0-\xff]/;

const [LATIN1, UTF16, KEPT] = [0, 1, 2];

/** For each slot of a ring, a piece's strings end to end, where each ends, and the form that they are in. */
export interface Texts {
  readonly bytes: Uint8Array;
  readonly ends: Int32Array;
  readonly forms: Uint8Array;
}

/** Which pieces of one column a worker has kept. */
export interface KeptTexts {
  readonly size: number;
  readonly has: Uint8Array;
}

export function meanLength(lane: readonly unknown[]): number {
  let length = 0;
  for (let at = 0; at < SAMPLE; at++) length += String(lane[Math.floor((at * lane.length) / SAMPLE)]).length;
  return length / SAMPLE;
}

export function newTexts(lane: readonly unknown[], size: number, slots: number): Texts {
  const room = Math.min(Math.ceil(meanLength(lane) + 4) * size * ROOM + 2 ** 16, 2 ** 26);
  return {
    bytes: allocateShared(Uint8Array, room * slots),
    ends: allocateShared(Int32Array, size * slots),
    forms: allocateShared(Uint8Array, slots),
  };
}

const records = new WeakMap<object, WeakMap<Member, KeptTexts>>();

export function keptTextsOf(lane: readonly unknown[], member: Member, size: number): KeptTexts {
  const ofLane = records.get(lane) ?? new WeakMap<Member, KeptTexts>();
  let kept = ofLane.get(member);
  if (kept?.size !== size || !isKeptBy(member, kept))
    kept = { size, has: allocateShared(Uint8Array, Math.ceil(lane.length / size)) };
  records.set(lane, ofLane.set(member, kept));
  return kept;
}

function bytesOf({ bytes, forms }: Texts, slot: number): Buffer {
  const room = bytes.length / forms.length;
  return Buffer.from(bytes.buffer, slot * room, room);
}

/** Without `strings`, it tells the worker to use those that it has kept. */
export function writeTexts(texts: Texts, slot: number, offset: number, strings: readonly string[] | undefined): void {
  const { ends, forms } = texts;
  forms[slot] = KEPT;
  if (!strings) return;
  for (let at = 0, end = 0; at < strings.length; at++) ends[offset + at] = end += strings[at].length;
  const [text, bytes] = [strings.join(''), bytesOf(texts, slot)];
  const isWide = BEYOND_LATIN1.test(text);
  if (text.length * (isWide ? 2 : 1) > bytes.length) throw new RangeError('Some strings are far longer than the rest.');
  forms[slot] = isWide ? UTF16 : LATIN1;
  bytes.write(text, isWide ? 'utf16le' : 'latin1');
}

const pieces = new WeakMap<KeptTexts, string[][]>();

/** Where a piece's strings go in the worker's own array. */
export interface Place {
  readonly piece: number;
  readonly slot: number;
  readonly start: number;
  readonly end: number;
}

export function readTexts(texts: Texts, place: Place, strings: string[], kept: KeptTexts | undefined): void {
  const [{ ends, forms }, { piece, slot, start, end }] = [texts, place];
  const [encoding, width] = forms[slot] === UTF16 ? (['utf16le', 2] as const) : (['latin1', 1] as const);
  const bytes = bytesOf(texts, slot);
  if (!kept) {
    const text = bytes.toString(encoding, 0, ends[end - 1] * width);
    for (let at = start, from = 0; at < end; from = ends[at++]) strings[at] = text.slice(from, ends[at]);
    return;
  }
  const own = pieces.get(kept) ?? [];
  pieces.set(kept, own);
  if (forms[slot] !== KEPT) {
    // A slice is quicker to make, but slower to read.
    const made: string[] = (own[piece] = []);
    for (let at = start, from = 0; at < end; from = ends[at++])
      made.push(bytes.toString(encoding, from * width, ends[at] * width));
    Atomics.store(kept.has, piece, 1);
  }
  const made = own[piece];
  for (let at = 0; at < made.length; at++) strings[start + at] = made[at];
}
