import { allocateFresh, type Allocator } from '../allocator.ts';
import { type Binder, bodyOf, warmed } from '../binder.ts';
import type { TypedLane } from '../columns/vector.ts';
import type { Loop, LoopBody } from '../query.ts';
import { serialOf } from '../serial.ts';
import type { GroupAllocator } from '../tables/group-table.ts';
import type { KeyBox } from '../tables/keys.ts';
import { zero } from '../workers/shared.ts';
import { Boxes } from './boxes.ts';
import { keepSpecimens } from './specimens.ts';

// V8 compiles a closure that is the only one of its function with the values it closes over as constants, and a loop
// over constant typed arrays runs two to three times as fast. So once a loop has long been at the same arrays,
// it is evaluated anew for just those. Reusing the arrays of its tables is what lets the next run come back to it.

/** Evaluates a module anew, and returns its function with this name. */
export type Loader = (name: string) => unknown;

/** Specialising a loop costs about what it saves on this many rows. */
const ROWS_TO_SPECIALIZE = 2 ** 20;

/** The most that is kept from one run to the next. */
const POOLED_BYTES = 8 * 2 ** 20;

const KEPT_BODIES = 8;

/** In place of a turn, for an array that was allocated elsewhere. */
const BORROWED = -1;

/** How much one loop has run over one set of constants. It holds the sources' only once it is specialised. */
interface Usage {
  rows: number;
  /** Those that the run has allocated. */
  readonly tables: readonly TypedLane[];
  specialized?: LoopBody;
}

function keyOf(constant: unknown): string {
  return typeof constant === 'object' && constant !== null ? `@${serialOf(constant)}` : String(constant);
}

const bytesOf = (arrays: readonly TypedLane[]): number => arrays.reduce((sum, array) => sum + array.byteLength, 0);

/** What one compiled query keeps between runs over the same data in memory. It serves one run at a time. */
export class Workspace {
  /** The rows that its loops have gone over. */
  rows = 0;
  readonly #load: Loader;
  readonly #fresh: Allocator;
  /** The arrays that the last run's loops worked on, by their turn to be allocated. */
  readonly #pool = new Map<number, TypedLane>();
  readonly #turns = new WeakMap<object, number>();
  #turn = 0;
  readonly #boxes = new Boxes();
  /** The arrays for the next few turns, those of a table that has just recalled its box. */
  #promised: (TypedLane | undefined)[] = [];
  /** They keep their optimised code alive from run to run. */
  #recent: { body: LoopBody; usage: Usage }[] = [];
  #lastRun = new Map<string, Usage>();
  #thisRun = new Map<string, Usage>();
  readonly #bound = new Map<Loop, { constants: unknown[]; body: LoopBody; usage: Usage }>();

  constructor(load: Loader, fresh = allocateFresh) {
    keepSpecimens();
    this.#load = load;
    this.#fresh = fresh;
    this.allocate.recall = (table, key): KeyBox | undefined => {
      const ending = this.#boxes.recall(table, key);
      this.#promised = [...(ending?.arrays ?? [])];
      return ending?.box;
    };
  }

  /** Runs over the same data ask for the same arrays in the same order, and get those of the run before. */
  readonly allocate: GroupAllocator = (type, length) => {
    const kept = this.#promised.shift() ?? this.#pool.get(this.#turn);
    const array = kept instanceof type && kept.length === length ? kept : this.#fresh(type, length);
    if (array === kept) zero(array);
    this.#turns.set(array, this.#turn++);
    return array;
  };

  readonly bind: Binder = (loop, constants, rows) => {
    let bound = this.#bound.get(loop);
    if (!bound?.constants.every((constant, at) => constant === constants[at])) {
      this.#bound.set(loop, (bound = { constants, ...this.#rebind(loop, constants) }));
    }
    const { usage, body } = bound;
    this.rows += rows;
    if (usage.rows >= ROWS_TO_SPECIALIZE && constants.length > 0) {
      usage.specialized ??= (this.#load(loop.name) as Loop)(...(constants as never[]));
    }
    usage.rows += rows;
    return warmed(usage.specialized ?? body, rows);
  };

  /** Counts the tables of another workspace towards what this one may keep, as its loops are about to read them. */
  borrow(tables: readonly TypedLane[]): void {
    for (const table of tables) this.#turns.set(table, BORROWED);
  }

  /** Notes that the loops of another workspace went over this many rows, and would like these tables again. */
  lend(wanted: ReadonlySet<TypedLane>, rows: number): void {
    const tables = [...wanted].filter((table) => this.#turns.has(table));
    this.#thisRun.set(`lent ${this.#thisRun.size}`, { rows, tables });
    this.rows += rows;
  }

  /** Lets go of all that belongs to the run just ended, but for the tables of its busiest loops, which it returns. */
  endRun(): ReadonlySet<TypedLane> {
    const [tables, kept] = [new Set<TypedLane>(), new Map<string, Usage>()];
    let bytes = 0;
    for (const [key, usage] of [...this.#thisRun].sort(([, a], [, b]) => b.rows - a.rows)) {
      const added = bytesOf(usage.tables.filter((table) => !tables.has(table)));
      if (bytes + added > POOLED_BYTES) continue;
      bytes += added;
      for (const table of usage.tables) tables.add(table);
      kept.set(key, usage);
    }
    this.#pool.clear();
    const spare = new Set(tables);
    this.#boxes.endRun(spare);
    for (const table of spare) this.#pool.set(this.#turns.get(table) as number, table);
    this.#recent = this.#recent.filter(({ usage }) => usage.tables.every((table) => tables.has(table)));
    this.#bound.clear();
    this.#turn = 0;
    this.#lastRun = kept;
    this.#thisRun = new Map();
    return tables;
  }

  #rebind(loop: Loop, constants: unknown[]): { body: LoopBody; usage: Usage } {
    const tables = constants.filter((constant) => this.#turns.has(constant as object)) as TypedLane[];
    // The run may yet outgrow them, so nothing else holds them.
    if (bytesOf(tables) > POOLED_BYTES) return { body: bodyOf(loop, constants), usage: { rows: 0, tables } };
    const key = `${loop.name} ${constants.map(keyOf).join()}`;
    const usage = this.#lastRun.get(key) ?? { rows: 0, tables };
    this.#thisRun.set(key, usage);
    if (usage.specialized) return { body: usage.specialized, usage };
    const bound = { body: bodyOf(loop, constants), usage };
    if (this.#recent.push(bound) > KEPT_BODIES) this.#recent.shift();
    return bound;
  }
}
