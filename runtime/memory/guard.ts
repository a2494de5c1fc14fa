import { RowBuffer } from '../columns/row-buffer.ts';
import { BATCH_SIZE } from '../columns/source.ts';
import { FuseframeError } from '../errors.ts';
import type { Holder } from '../query.ts';
import { ARRAY_GROWTH, type Growth, MOST_ITEMS, restartCount, type Watcher, watching } from './checks.ts';
import { estimate, longestArray } from './estimate.ts';
import { type Heap, processHeap } from './heap.ts';
import { sizeText } from './sizes.ts';

/** How much one run may hold. */
export interface MemoryOptions {
  /** In bytes. It is half of the machine's memory by default. */
  readonly memoryLimit?: number | undefined;
  /** What messages call the result. */
  readonly resultName?: string | undefined;
}

/** V8 gives up once collections keep leaving the heap over four fifths full. */
const HEAP_SHARE = 0.75;

/** A query that has added less of the heap than this is not what fills it. */
const HEAP_STEP = 0.04;

const [FEW_SAMPLES, MANY_SAMPLES] = [32, 4096];

/** An estimate is followed by this many times its duration with none. */
const REST_FACTOR = 30;

/** The milliseconds between two looks. At a heap that is filling they take longer, and come a millisecond apart for each 128 MB. */
const LOOK_INTERVAL = 0.5;
const BYTES_PER_LOOK = 2 ** 27;

/** Growth of fewer bytes than this is not looked into for some milliseconds after a look, in which little can be allocated. */
const [SLIGHT_GROWTH, SLIGHT_INTERVAL] = [2 ** 16, 0.2];

/** The bytes for each row that ordering or indexing takes, on top of the rows themselves. */
const WORK_BYTES: Readonly<Partial<Record<string, number>>> = { sort: 24, window: 24, join: 12 };

const ENGINE_LIMITS = /^(Array buffer allocation failed|(Map|Set) maximum size exceeded)/;

const ADVICE = 'Have it hold fewer rows or columns';

/**
 * Stops a run that holds too much. There are two bounds: the limit, on an estimate of what the operators hold, and the
 * JavaScript heap, which is measured, since to fill it would end the process.
 */
export class MemoryGuard implements Watcher {
  readonly #holders: readonly Holder[];
  readonly #options: MemoryOptions;
  readonly #isStreamed: boolean;
  /** The objects of the loop that is running, or that ran last. */
  #active: object = {};
  #growing: object | undefined;
  #nextLook = performance.now() + LOOK_INTERVAL;
  #nextSlightLook = performance.now() + SLIGHT_INTERVAL;
  #nextEstimate = 0;
  #leastHeap = Infinity;
  #heapAtCollection = 0;

  constructor(holders: readonly Holder[], options: MemoryOptions = {}, isStreamed = false) {
    this.#holders = holders;
    this.#options = options;
    this.#isStreamed = isStreamed;
    restartCount();
  }

  /** Runs a step, or a loop that has this state. */
  during<Result>(step: () => Result, state = this.#active): Result {
    this.#active = state;
    try {
      return watching(this, step);
    } catch (error) {
      if (!(error instanceof RangeError) || !ENGINE_LIMITS.test(error.message)) throw error;
      throw this.#refusal(1, `needs more than the JavaScript engine can give it (${error.message}). ${ADVICE}.`);
    }
  }

  check({ owner, heap = 0, arrays = 0, isTooMany }: Growth): void {
    this.#growing = owner;
    if (isTooMany) throw this.#refusal(heap, `has more items than one JavaScript array can hold. ${ADVICE}.`);
    const now = performance.now();
    if (arrays === 0 && heap < SLIGHT_GROWTH && now < this.#nextSlightLook) return;
    this.#nextSlightLook = now + SLIGHT_INTERVAL;
    const process = processHeap();
    const used = process?.used() ?? { heap: Infinity, arrays: 0 };
    // The operators hold no more than the process does, so most checks end here.
    const mayPass = used.heap + used.arrays + arrays > this.#limit();
    if (mayPass && (arrays > 0 || now >= this.#nextEstimate)) this.#checkLimit(arrays);
    if (process) this.#checkHeap(process, used.heap, heap);
  }

  /** For what grows and does not say so, such as a user's state. The quickest loops take less time than a check. */
  afterBatch(): void {
    const now = performance.now();
    if (now < this.#nextLook) return;
    const process = processHeap();
    const isFilling = process && process.used().heap > process.size / 4;
    const longest = isFilling ? Math.max(0, ...this.#holders.map(([, ...objects]) => longestArray(objects, 4))) : 0;
    this.#nextLook = now + (isFilling ? process.size / BYTES_PER_LOOK : LOOK_INTERVAL);
    this.check({ heap: longest * ARRAY_GROWTH, isTooMany: longest > MOST_ITEMS });
  }

  /** At the end of a step. It makes the outcome the same whenever the checks before it fell. */
  settle(): void {
    if (this.#options.memoryLimit === undefined) return;
    const used = processHeap()?.used();
    if (!used || used.heap + used.arrays > this.#limit()) this.#checkLimit(0);
  }

  affordable(): number {
    return Math.min(this.#limit(), processHeap()?.size ?? Infinity);
  }

  #limit(): number {
    return this.#options.memoryLimit ?? (processHeap()?.machine ?? Infinity) / 2;
  }

  #checkLimit(added: number): void {
    const [start, limit] = [performance.now(), this.#limit()];
    // A sample of many groups may miss the one whose list is huge, but that one is growing.
    const alone = this.#growing instanceof RowBuffer ? 0 : estimate(this.#growing, FEW_SAMPLES);
    const total = (samples: number): number => this.#sizes(samples).reduce((sum, bytes) => sum + bytes, added);
    if (alone > limit || (total(FEW_SAMPLES) > limit && total(MANY_SAMPLES) > limit)) {
      const remedy = `${ADVICE}, or set memoryLimit to more.`;
      throw this.#refusal(Math.max(added, alone), `needs more than the memory limit of ${sizeText(limit)}. ${remedy}`);
    }
    this.#nextEstimate = start + (performance.now() - start) * REST_FACTOR;
  }

  #checkHeap(process: Heap, used: number, added: number): void {
    const step = process.size * HEAP_STEP;
    const isFull = (bytes: number, since: number): boolean =>
      bytes + added > Math.max(process.size * HEAP_SHARE, since + step);
    this.#leastHeap = Math.min(this.#leastHeap, used);
    if (!isFull(used, Math.max(this.#leastHeap, this.#heapAtCollection))) return;
    // Only a collection tells what is held from what is garbage.
    process.collectGarbage();
    const live = process.used().heap;
    this.#leastHeap = Math.min(this.#leastHeap, live);
    this.#heapAtCollection = live + added;
    if (!isFull(live, this.#leastHeap)) return;
    throw this.#refusal(
      added,
      `would fill the JavaScript heap, which has a memory limit of ${sizeText(process.size)}. ${ADVICE}, ` +
        `or give Node more, as with NODE_OPTIONS=--max-old-space-size=${Math.ceil(process.size / 2 ** 20) * 2}.`,
    );
  }

  #sizes(samples: number): number[] {
    return this.#holders.map(([name, ...objects]) => {
      const rowsOf = (held: unknown): number =>
        held instanceof RowBuffer ? held.capacity : Array.isArray(held) ? held.length : 0;
      const rows = Math.max(...objects.map(rowsOf));
      // Rows that only pass through, a batch at a time, are not held.
      const passes = name === 'union' || name === 'batchUdf' || (name === 'result' && this.#isStreamed);
      if (passes && rows <= 2 * BATCH_SIZE) return 0;
      return objects.reduce((bytes: number, held) => bytes + estimate(held, samples), rows * (WORK_BYTES[name] ?? 0));
    });
  }

  /** Names the operator that holds most. `added` goes to the owner of what grows, or else to the running loop's last. */
  #refusal(added: number, complaint: string): FuseframeError {
    const sizes = this.#sizes(MANY_SAMPLES);
    const lastWith = (some: readonly unknown[]): number =>
      this.#holders.findLastIndex(([, ...objects]) => objects.some((held) => some.includes(held)));
    const owner = lastWith([this.#growing]);
    const growing = owner >= 0 ? owner : lastWith(Object.values(this.#active));
    if (growing >= 0) sizes[growing] += added + 1;
    const name = this.#holders[sizes.indexOf(Math.max(...sizes))]?.[0] ?? 'result';
    const subject = name === 'result' ? (this.#options.resultName ?? name) : name;
    return new FuseframeError('MEMORY_LIMIT', `The ${subject} ${complaint}`);
  }
}

/** Runs work on a result that is at hand, such as its conversion, with an eye on the heap. */
export function guarded<Result>(options: MemoryOptions, work: () => Result): Result {
  return new MemoryGuard([], options).during(work);
}
