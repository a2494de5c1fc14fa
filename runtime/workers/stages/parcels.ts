import type { Member } from '../member.ts';
import { keyFor } from '../pool.ts';
import { sharedBytesSoFar } from '../shared.ts';
import { keptState } from '../task.ts';

// A worker keeps the columns and the dictionaries that it is sent, so they are sent once, and its loops can be specialised
// to them. It lets go of one when the main thread has collected it. That thread hears of this only between turns of its
// event loop, so the worker also lets go of whatever has been unused for a while.

const MOST_BYTES_SINCE = 2 ** 27;
const MOST_STAGES_SINCE = 512;

/** A value, unless the worker has it already. */
export interface Parcel<Value> {
  readonly key: number;
  readonly value?: Value;
}

interface Entry {
  isThere: boolean;
  bytes: number;
  stage: number;
}

const keys = new WeakMap<object, { key: number; length: number | undefined }>();
const ledgers = new WeakMap<Member, Map<number, Entry>>();
let stages = 0;

/** A dictionary that has grown is another value. */
function keyOf(value: object): number {
  const { length } = value as Partial<unknown[]>;
  let known = keys.get(value);
  if (!known || known.length !== length) keys.set(value, (known = { key: keyFor(value), length }));
  return known.key;
}

export function isKeptBy(member: Member, value: object): boolean {
  return ledgers.get(member)?.get(keyOf(value))?.isThere === true;
}

/** Wraps what one task sends to a worker. */
export class Packer {
  readonly #member: Member;
  readonly #ledger: Map<number, Entry>;
  readonly #used: Entry[] = [];

  constructor(member: Member) {
    this.#member = member;
    this.#ledger = ledgers.get(member) ?? new Map<number, Entry>();
    ledgers.set(member, this.#ledger);
    stages++;
  }

  readonly pack = <Value extends object>(value: Value): Parcel<Value> => {
    const key = keyOf(value);
    const entry = this.#ledger.get(key) ?? { isThere: false, bytes: 0, stage: 0 };
    this.#ledger.set(key, entry);
    this.#used.push(Object.assign(entry, { bytes: sharedBytesSoFar(), stage: stages }));
    return entry.isThere ? { key } : { key, value };
  };

  /** Once all is packed. */
  dropUnused(): void {
    for (const [key, { bytes, stage }] of this.#ledger) {
      if (sharedBytesSoFar() - bytes < MOST_BYTES_SINCE && stages - stage < MOST_STAGES_SINCE) continue;
      this.#ledger.delete(key);
      this.#member.send({ forget: key });
    }
  }

  /** Once the task has run. */
  delivered(): void {
    for (const entry of this.#used) entry.isThere = true;
  }
}

export function unpack<Value>({ key, value }: Parcel<Value>): Value {
  return keptState(key, () => {
    if (value === undefined) throw new Error('A worker lacks what it was sent. This is a bug in fuseframe.');
    return value;
  });
}
