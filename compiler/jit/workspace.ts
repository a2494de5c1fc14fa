import type { Allocator } from '../../runtime/allocator.ts';
import { type Binder, bodyOf, warmed } from '../../runtime/binder.ts';
import type { TypedLane } from '../../runtime/columns/vector.ts';
import type { Loop, LoopBody } from '../../runtime/query.ts';
import type { Loader } from './load.ts';

// V8 compiles a closure that is the only one of its function with the values it closes over as constants, and a loop
// over constant typed arrays runs two to three times as fast. So when a query comes back to the same arrays, its
// loops are evaluated anew for just those arrays. Reusing the arrays of its tables is what lets it come back.

/** Specialising a loop costs about what it saves on this many rows. */
const ROWS_TO_SPECIALIZE = 2 ** 20;

/** Tables larger than this wait on memory, not on checks, and are not worth keeping. */
const POOLED_BYTES = 8 * 2 ** 20;

const KEPT_BODIES = 8;

/** How much one loop has run over one set of constants. It holds those only once it is specialised. */
interface Usage {
  rows: number;
  specialized?: LoopBody;
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function identityOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return `@${String(identities.get(value))}`;
}

/** What one compiled query keeps between runs over the same data in memory. It serves one run at a time. */
export class Workspace {
  /** The rows that its loops have gone over. */
  rows = 0;
  readonly #load: Loader;
  readonly #pool: TypedLane[] = [];
  /** They keep their optimised code alive from run to run, unless they may hold a table that is not pooled. */
  readonly #recent: LoopBody[] = [];
  #taken = 0;
  #bytes = 0;
  #lastRun = new Map<string, Usage>();
  #thisRun = new Map<string, Usage>();
  readonly #bound = new Map<Loop, { constants: unknown[]; body: LoopBody; usage: Usage }>();

  constructor(load: Loader) {
    this.#load = load;
  }

  /** Runs over the same data ask for the same arrays in the same order, and get those of the run before. */
  readonly allocate: Allocator = (type, length) => {
    this.#bytes += length * (type as unknown as TypedLane).BYTES_PER_ELEMENT;
    if (this.#bytes > POOLED_BYTES) return new type(length);
    const kept = this.#pool.at(this.#taken);
    const array = kept instanceof type && kept.length === length ? kept : new type(length);
    if (array === kept) new Uint8Array(array.buffer).fill(0);
    this.#pool[this.#taken++] = array;
    return array;
  };

  readonly bind: Binder = (loop, constants, rows) => {
    let bound = this.#bound.get(loop);
    if (!bound?.constants.every((constant, at) => constant === constants[at])) {
      this.#bound.set(loop, (bound = { constants, ...this.#rebind(loop, constants) }));
    }
    bound.usage.rows += rows;
    this.rows += rows;
    return warmed(bound.usage.specialized ?? loop, bound.body, rows);
  };

  /** Lets go of all that belongs to the run just ended. */
  endRun(): void {
    this.#bound.clear();
    if (this.#bytes > POOLED_BYTES) this.#recent.length = 0;
    this.#pool.length = this.#taken;
    this.#taken = this.#bytes = 0;
    this.#lastRun = this.#thisRun;
    this.#thisRun = new Map();
  }

  #rebind(loop: Loop, constants: unknown[]): { body: LoopBody; usage: Usage } {
    const key = `${loop.name} ${constants.map(identityOf).join()}`;
    const usage = this.#lastRun.get(key) ?? { rows: 0 };
    this.#thisRun.set(key, usage);
    if (usage.rows >= ROWS_TO_SPECIALIZE && constants.length > 0) {
      usage.specialized ??= (this.#load(loop.name) as Loop)(...(constants as never[]));
    }
    if (usage.specialized) return { body: usage.specialized, usage };
    const body = bodyOf(loop, constants);
    if (this.#recent.push(body) > KEPT_BODIES) this.#recent.shift();
    return { body, usage };
  }
}
