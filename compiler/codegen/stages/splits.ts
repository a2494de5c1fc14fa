import type { Expression, Identifier } from 'estree';
import { isHeldAsObject } from '../../../runtime/types.ts';
import type { OwnCodes, Sink, Split } from '../../../runtime/workers/stages/stage.ts';
import { js } from '../../emit/template.ts';
import { walk } from '../../emit/tree.ts';
import type { Plan } from '../../ir/plan.ts';
import { localDistincts } from './distinct.ts';
import { commutes, obstacleAtStart, obstacleIn, obstacleOfTwins, obstacleOnTheWay } from './obstacles.ts';
import type { LoopRecord, RecordingGenerator } from './recording.ts';
import { type LoopSink, sinksOf } from './sinks.ts';

/** The classes whose objects another thread can take over by their fields. See `takeFields`. */
const COPYABLE = /^(Object|RowBuffer|JoinTable|GroupTable|Interner|Partitions)$/;

/** The classes in which a loop keeps what one row leaves for another. */
const REMEMBERING = /^(RowBuffer|JoinTable|GroupTable|TopRows)$/;

/** Those in which a window with a bound on its rank keeps the best scores so far. */
const THINNING = /^(GroupTable|TopRows)$/;

function keepsPlaces({ nodes, above }: LoopRecord): boolean {
  const owner = above.at(0);
  return nodes.slice(1).every(({ kind }) => kind === 'project') && (!owner || /^(sort|window)$/.test(owner.kind));
}

function isBounded(node: Plan | undefined): boolean {
  return node?.kind === 'window' && node.top !== undefined;
}

/** The constant indexes in code such as `sources[0].dictionaries[2]`, if it has that form. */
function indexesIn(code: Expression, path: readonly string[]): number[] | undefined {
  if (code.type !== 'MemberExpression' || code.property.type !== 'Literal') return undefined;
  const [{ object }, index] = [code, Number(code.property.value)];
  if (path.length === 1) return object.type === 'Identifier' && object.name === path[0] ? [index] : undefined;
  if (object.type !== 'MemberExpression' || (object.property as Identifier).name !== path.at(-1)) return undefined;
  const outer = indexesIn(object.object as Expression, path.slice(0, -1));
  return outer && [...outer, index];
}

/** Finds out whether some steps can be split, and what their threads need. A string is the reason why they cannot. */
export class Splitter {
  /** The pipelines that merge threads' aggregates. */
  readonly merges: Expression[] = [];
  readonly #generator: RecordingGenerator;
  readonly #result: Expression;
  readonly #merged = new Map<LoopSink, { later: string; merge: number }>();

  constructor(generator: RecordingGenerator, result: Expression) {
    this.#generator = generator;
    this.#result = result;
  }

  /** One loop and those that it feeds, over ranges of its rows. */
  byRange(record: LoopRecord): Split | string {
    return this.#split([], this.#generator.chainFrom(record));
  }

  /** A loop that groups the rows of a scan, and the one that passes the groups on, for some of the keys. */
  byKey(grouping: LoopRecord, emitting: LoopRecord, keys: readonly number[]): Split | string {
    return this.#split([grouping], this.#generator.chainFrom(emitting), keys);
  }

  /** An aggregate, for some of the values of the one argument that its functions take with DISTINCT. */
  byArgument(record: LoopRecord, keys: readonly number[]): Split | string {
    return this.#split([], [record], keys);
  }

  /** `whole` see all the rows of their keys, so they may remember anything. The last of `chain` has the sink. */
  #split(whole: readonly LoopRecord[], chain: readonly LoopRecord[], keys?: readonly number[]): Split | string {
    const generator = this.#generator;
    const { program } = generator;
    const [records, tail] = [[...whole, ...chain], chain[chain.length - 1]];
    const obstacle = records.map((record, at) => this.#obstacleIn(record, at === 0)).find((reason) => reason);
    if (obstacle) return obstacle;

    // Rows that are outdone in a range are outdone among all, so each thread thins its own, in the step after the loop.
    const thins = chain.length === 1 && isBounded(tail.above.at(0));
    const [first, last] = [generator.stepOf(records[0]), generator.stepOf(chain[0]) + Number(thins)];
    const { firstStep, nodes } = records[0];
    const isWindow = nodes[0].kind === 'window';
    const code = [
      ...program.steps.slice(isWindow ? firstStep : first, last + 1),
      ...chain.map(({ pipeline }) => pipeline),
    ];
    const used = program.statesIn(code);
    const declared = [...program.states.keys()];
    const madeIn = (from: number, to: number): string[] =>
      declared.slice(from, to).filter((name) => used.has(name) && program.classOf(name));
    const passing = chain.slice(0, -1).flatMap(({ loop }) => sinksOf(loop).map(({ state }) => state.name));
    const isOwn = (name: string): boolean => !program.common.has(name) && !passing.includes(name);
    const own = madeIn(records[0].firstState, tail.endState).filter(isOwn);
    const inputs = madeIn(0, records[0].firstState).filter((name) => !passing.includes(name));

    const isByArgument = keys !== undefined && whole.length === 0;
    const sink = this.#sinkOf(tail, own, isByArgument);
    if (typeof sink === 'string') return sink;
    const isFirst = chain.slice(1).every((fed, at) => generator.feedersOf(fed)[0] === chain[at]);
    if (!isFirst && !('merge' in sink)) return 'its rows go after those of another loop';

    const kept = ['state' in sink ? sink.state : '', ...sink.codes.map(([, interner]) => interner)];
    const others = generator.loops.filter((record) => generator.stepOf(record) < 0 && !chain.includes(record));
    const later = others.filter(({ nodes }) => nodes.length > 0).map(({ pipeline }) => pipeline);
    const usedLater = program.statesIn([...program.steps.slice(last + 1), ...later, this.#result]);
    // A distinct drops only repeats, whichever rows it sees.
    const mayRemember = isByArgument || ('threads' in sink && sink.threads !== undefined);
    const isLost = (name: string): boolean =>
      usedLater.has(name) ||
      (!mayRemember &&
        !(thins && THINNING.test(program.classOf(name))) &&
        declared.indexOf(name) >= chain[0].firstState &&
        REMEMBERING.test(program.classOf(name)));
    if (
      inputs.some((name) => !COPYABLE.test(program.classOf(name))) ||
      own.some((name) => !kept.includes(name) && isLost(name))
    )
      return 'it keeps a table that threads cannot share';
    const isOnly = chain.slice(1).every((fed) => generator.feedersOf(fed).length === 1);
    const place = isOnly ? 'only' : isFirst ? 'first' : 'later';
    const merging = 'merge' in sink ? this.#mergeFor(tail) : {};
    const partitions = isWindow ? inputs.findLast((name) => program.classOf(name) === 'Partitions') : undefined;
    const window =
      partitions === undefined
        ? undefined
        : { partitions, firstStep, keepsPlaces: chain.length === 1 && keepsPlaces(tail) };
    return { first, last, window, keys, place, inputs, own, ...this.#argumentsOf(used), sink: { ...sink, ...merging } };
  }

  #obstacleIn({ nodes, above }: LoopRecord, isFirst: boolean): string | undefined {
    const owner = above.at(0);
    const isGrouping = owner && (owner.kind === 'aggregate' || isBounded(owner));
    const reasons = [
      isFirst ? (obstacleAtStart(nodes[0]) ?? this.#obstacleInStates(nodes[0])) : undefined,
      ...nodes.map(obstacleIn),
      owner && obstacleIn(owner),
      ...nodes.slice(1).map((node) => (localDistincts.has(node) ? undefined : obstacleOnTheWay(node))),
      isGrouping ? obstacleOfTwins(owner, above.slice(1), this.#generator.produced) : undefined,
    ];
    return reasons.find((reason) => reason);
  }

  /** For a loop over the groups of an aggregate. */
  #obstacleInStates(source: Plan): string | undefined {
    const sinks = this.#generator.loops.flatMap(({ above, loop }) => (above[0] === source ? sinksOf(loop) : []));
    const isBound = (sink: LoopSink): boolean =>
      'accumulators' in sink && (sink.accumulators.holds('summaries') || sink.accumulators.holds('user states'));
    return sinks.some(isBound) ? 'the states of its groups are objects' : undefined;
  }

  /** What some states take from the arguments of `query`. */
  #argumentsOf(states: ReadonlySet<string>): Pick<Split, 'bindings' | 'dictionaries'> {
    const [bindings, dictionaries]: [number[], [number, number][]] = [[], []];
    for (const name of states) {
      walk(this.#generator.program.states.get(name) as Expression, (node) => {
        bindings.push(...(indexesIn(node as Expression, ['bindings']) ?? []));
        const dictionary = indexesIn(node as Expression, ['sources', 'dictionaries']);
        if (dictionary) dictionaries.push([dictionary[0], dictionary[1]]);
      });
    }
    return { bindings, dictionaries };
  }

  /** The codes that come from an interner of the split's own, which their list of values is a field of. */
  #ownCodes({ codes }: LoopSink, own: readonly string[]): OwnCodes[] {
    const { program } = this.#generator;
    return codes.flatMap(([position, values]) => {
      const init = program.states.get(values.name);
      const maker = init?.type === 'MemberExpression' && init.object.type === 'Identifier' ? init.object.name : '';
      return own.includes(maker) && program.classOf(maker) === 'Interner' ? [[position, maker] as const] : [];
    });
  }

  #sinkOf({ loop, nodes, above }: LoopRecord, own: readonly string[], isByArgument: boolean): Sink | string {
    const [owner, source] = [above.at(0), nodes[nodes.length - 1]];
    const sinks = sinksOf(loop);
    if (owner?.kind === 'join' && /^right (semi|anti)$/.test(owner.type) && source === owner.left && sinks.length === 0)
      return { kind: 'marks', codes: [] };
    if (sinks.length === 0 || (!owner && this.#generator.program.isStreamed))
      return 'it hands over its rows as it makes them';
    if (sinks.length > 1) return 'it keeps a table that threads cannot share';
    const [sink] = sinks;
    const common = { state: sink.state.name, codes: this.#ownCodes(sink, own) };
    if (sink.kind === 'rows') {
      const kind = (owner?.kind === 'sort' && owner.limit !== undefined) || isBounded(owner) ? 'best' : 'rows';
      return { ...common, kind, isPooled: sink.isPooled, threads: localDistincts.get(source) };
    }
    if (owner?.kind !== 'aggregate') throw new Error('Only an aggregate merges. This is a bug in fuseframe.');
    // The first of equal keys stands for them, and nested ones can differ in the sign of a zero.
    const isOrdered = !owner.functions.every(commutes) || owner.keys.some(({ column }) => isHeldAsObject(column.type));
    if (
      sink.accumulators.holds('summaries') ||
      (isByArgument ? isOrdered : owner.functions.some(({ distinct }) => distinct))
    )
      return 'its aggregates keep their values, and it has no key that is a column of the scan to split them by';
    return { ...common, kind: sink.kind, width: sink.width, isOrdered, later: '', merge: 0 };
  }

  #mergeFor({ loop }: LoopRecord): { later: string; merge: number } | undefined {
    const [generator, [sink]] = [this.#generator, sinksOf(loop)];
    if ('merge' in sink && !this.#merged.has(sink)) {
      const later = generator.program.state('later', js`Object()`);
      const batches = sink.kind === 'groups' ? js`ranges(${later}.size)` : js`ranges(1)`;
      const pipeline = generator.pipeline(`merge ${sink.kind}`, batches, (block) => sink.merge(block, later));
      this.#merged.set(sink, { later: later.name, merge: this.merges.push(pipeline) - 1 });
    }
    return this.#merged.get(sink);
  }
}
