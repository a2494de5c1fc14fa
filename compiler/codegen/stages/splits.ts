import type { Expression, Identifier, ObjectExpression } from 'estree';
import type { OwnCodes, Sink, Split } from '../../../runtime/workers/stages/stage.ts';
import { js } from '../../emit/template.ts';
import { walk } from '../../emit/tree.ts';
import { isHeldAsObject } from '../../../runtime/types.ts';
import type { Plan } from '../../ir/plan.ts';
import { commutes, obstacleAtStart, obstacleIn, obstacleOfTwins, obstacleOnTheWay } from './obstacles.ts';
import type { LoopRecord, RecordingGenerator } from './recording.ts';
import { type LoopSink, sinksOf } from './sinks.ts';

/** The classes whose objects another thread can take over by their fields. See `takeFields`. */
const COPYABLE = /^(RowBuffer|JoinTable|GroupTable|Interner|Partitions)$/;

/** The classes in which a loop keeps what one row leaves for another. */
const REMEMBERING = /^(RowBuffer|JoinTable|GroupTable|TopRows)$/;

/** Those in which a window with a bound on its rank keeps the best scores so far. */
const THINNING = /^(GroupTable|TopRows)$/;

function isBounded(node: Plan | undefined): boolean {
  return node?.kind === 'window' && node.top !== undefined;
}

function classOf(init: Expression | undefined): string | undefined {
  return init?.type === 'NewExpression' && init.callee.type === 'Identifier' ? init.callee.name : undefined;
}

function hasField(pipeline: Expression, name: string): boolean {
  const { properties } = pipeline as ObjectExpression;
  return properties.some((field) => field.type === 'Property' && (field.key as Identifier).name === name);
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

  stepOf({ pipeline }: LoopRecord): number {
    return this.#generator.program.steps.indexOf(pipeline);
  }

  /** One loop, over ranges of its rows. */
  byRange(record: LoopRecord): Split | string {
    return this.#obstacleIn(record) ?? this.#split(record, record);
  }

  /** A loop that groups the rows of a scan, and the one that passes the groups on, for some of the keys. */
  byKey(first: LoopRecord, last: LoopRecord, keys: readonly number[]): Split | string {
    const split = this.#obstacleIn(first) ?? this.#obstacleIn(last, false) ?? this.#split(first, last);
    return typeof split === 'string' ? split : { ...split, keys };
  }

  #obstacleIn({ nodes, above, pipeline }: LoopRecord, isFirst = true): string | undefined {
    const owner = above.at(0);
    const reasons = [
      isFirst ? obstacleAtStart(nodes[0]) : undefined,
      ...nodes.map(obstacleIn),
      owner && obstacleIn(owner),
      ...nodes.slice(1).map(obstacleOnTheWay),
      hasField(pipeline, 'feeds') ? `its rows meet others in a ${owner?.kind ?? 'buffer'}` : undefined,
      owner?.kind === 'aggregate' || (owner?.kind === 'window' && owner.top)
        ? obstacleOfTwins(owner, above.slice(1), this.#generator.produced)
        : undefined,
    ];
    return reasons.find((reason) => reason !== undefined);
  }

  #split(first: LoopRecord, last: LoopRecord): Split | string {
    const { program } = this.#generator;
    const { states, steps } = program;
    // Rows that are outdone in a range are outdone among all, so each thread thins its own, in the step after the loop.
    const thins = isBounded(last.above.at(0));
    const [from, to] = [this.stepOf(first), this.stepOf(last) + Number(thins)];
    const isWindow = first.nodes[0].kind === 'window';
    const used = program.statesIn(steps.slice(isWindow ? first.firstStep : from, to + 1));
    const declared = [...states.keys()];
    const isMade = (name: string): boolean => /^(New|Object)Expression$/.test(states.get(name)?.type ?? '');
    const inputs = declared.slice(0, first.firstState).filter((name) => used.has(name) && isMade(name));
    const own = declared
      .slice(first.firstState, last.endState)
      .filter((name) => isMade(name) && !program.common.has(name));

    const sink = this.#sinkOf(last, own);
    if (typeof sink === 'string') return sink;
    const kept = new Set(['state' in sink ? sink.state : '', ...sink.codes.map(([, interner]) => interner)]);
    const usedLater = program.statesIn([...steps.slice(to + 1), ...this.#fedPipelines(), this.#result]);
    const isShared = (name: string): boolean => !COPYABLE.test(classOf(states.get(name)) ?? 'RowBuffer');
    const isLost = (name: string): boolean => usedLater.has(name) && !kept.has(name);
    const remembers = (name: string): boolean =>
      !kept.has(name) &&
      !(thins && THINNING.test(classOf(states.get(name)) ?? '')) &&
      declared.indexOf(name) >= last.firstState &&
      REMEMBERING.test(classOf(states.get(name)) ?? '');
    if (inputs.some(isShared) || own.some(isLost) || own.some(remembers))
      return 'it keeps a table that threads cannot share';

    const [bindings, dictionaries]: [number[], [number, number][]] = [[], []];
    for (const name of used) {
      walk(states.get(name) as Expression, (node) => {
        bindings.push(...(indexesIn(node as Expression, ['bindings']) ?? []));
        const dictionary = indexesIn(node as Expression, ['sources', 'dictionaries']);
        if (dictionary) dictionaries.push([dictionary[0], dictionary[1]]);
      });
    }
    const partitions = isWindow ? inputs.findLast((name) => classOf(states.get(name)) === 'Partitions') : undefined;
    return {
      window: partitions === undefined ? undefined : { partitions, firstStep: first.firstStep },
      first: from,
      last: to,
      inputs,
      own,
      bindings,
      dictionaries,
      sink: 'merge' in sink ? { ...sink, ...this.#mergeFor(last) } : sink,
    };
  }

  #fedPipelines(): Expression[] {
    return this.#generator.loops
      .filter((record) => this.stepOf(record) < 0 && record.nodes.length > 0)
      .map(({ pipeline }) => pipeline);
  }

  /** The codes that come from an interner of the loop's own, which its list of values is a field of. */
  #ownCodes({ codes }: LoopSink, own: readonly string[]): OwnCodes[] {
    const { states } = this.#generator.program;
    return codes.flatMap(([position, values]) => {
      const init = states.get(values.name);
      const maker = init?.type === 'MemberExpression' && init.object.type === 'Identifier' ? init.object.name : '';
      return own.includes(maker) && classOf(states.get(maker)) === 'Interner' ? [[position, maker] as const] : [];
    });
  }

  #sinkOf({ loop, nodes, above }: LoopRecord, own: readonly string[]): Sink | string {
    const owner: Plan | undefined = above.at(0);
    if (owner?.kind === 'join' && /^right (semi|anti)$/.test(owner.type) && nodes.at(-1) === owner.left)
      return { kind: 'marks', codes: [] };
    const sinks = sinksOf(loop);
    if (sinks.length !== 1 || (!owner && this.#generator.program.isStreamed))
      return 'it hands over its rows as it makes them';
    const [sink] = sinks;
    const common = { state: sink.state.name, codes: this.#ownCodes(sink, own) };
    if (sink.kind === 'rows') {
      const kind = (owner?.kind === 'sort' && owner.limit !== undefined) || isBounded(owner) ? 'best' : 'rows';
      return { ...common, kind, isPooled: sink.isPooled };
    }
    if (owner?.kind !== 'aggregate') throw new Error('Only an aggregate merges. This is a bug in fuseframe.');
    if (sink.accumulators.holds('summaries') || owner.functions.some(({ distinct }) => distinct))
      return 'its aggregates keep their values, and it has no key that is a column of the scan to split them by';
    // The first of equal keys stands for them, and nested ones can differ in the sign of a zero.
    const isOrdered = !owner.functions.every(commutes) || owner.keys.some(({ column }) => isHeldAsObject(column.type));
    return { ...common, kind: sink.kind, width: sink.width, isOrdered, later: '', merge: 0 };
  }

  #mergeFor({ loop }: LoopRecord): { later: string; merge: number } {
    const [generator, [sink]] = [this.#generator, sinksOf(loop)];
    let made = this.#merged.get(sink);
    if (!made && 'merge' in sink) {
      const later = generator.program.state('later', js`Object()`);
      const batches = sink.kind === 'groups' ? js`ranges(${later}.size)` : js`ranges(1)`;
      const pipeline = generator.pipeline(`merge ${sink.kind}`, batches, (block) => sink.merge(block, later));
      this.#merged.set(sink, (made = { later: later.name, merge: this.merges.push(pipeline) - 1 }));
    }
    return made as { later: string; merge: number };
  }
}
