import type { Expression, Identifier, Node } from 'estree';
import type { Loop } from '../../emit/loop.ts';
import { Program } from '../../emit/program.ts';
import { namesIn } from '../../emit/tree.ts';
import type { Plan } from '../../ir/plan.ts';
import { type Consumer, Generator, type Operator } from '../generator.ts';

// Operators generate the same code with and without threads. These two watch them do it.

export class RecordingProgram extends Program {
  /** What makes each state, in the order of their declarations. */
  readonly states = new Map<string, Expression>();
  readonly steps: Expression[] = [];
  /** What is made once for the module, and so is no loop's own. */
  readonly common = new Set<string>();

  override state(hint: string, init: Expression): Identifier {
    const name = super.state(hint, init);
    this.states.set(name.name, init);
    return name;
  }

  override once(key: string, make: () => Identifier): Identifier {
    const name = super.once(key, make);
    this.common.add(name.name);
    return name;
  }

  override addStep(step: Expression): void {
    super.addStep(step);
    this.steps.push(step);
  }

  /** The states that some code uses, and those that they are made from. */
  statesIn(code: readonly Node[]): Set<string> {
    const direct = (nodes: readonly Node[]): string[] => [...namesIn(nodes)].filter((name) => this.states.has(name));
    const found = new Set(direct(code));
    for (const name of found) for (const used of direct([this.states.get(name) as Expression])) found.add(used);
    return found;
  }
}

/** One loop, as it was generated. */
export interface LoopRecord {
  readonly loop: Loop;
  pipeline: Expression;
  /** The nodes whose rows pass through it, from its source on. */
  readonly nodes: Plan[];
  /** The nodes above those, from the one that takes its rows up to the root. */
  above: readonly Plan[];
  /** How many states had been declared when it was begun, and when it was finished. */
  readonly firstState: number;
  endState: number;
  /** How many steps there were when it was begun. */
  readonly firstStep: number;
}

export class RecordingGenerator extends Generator {
  declare readonly program: RecordingProgram;
  readonly loops: LoopRecord[] = [];
  /** Each node as often as its code was generated. */
  readonly produced: Plan[] = [];
  #path: readonly Plan[] = [];

  constructor(dispatch: Operator<Plan>, timeZone?: string) {
    super(dispatch, new RecordingProgram(timeZone));
  }

  override produce(plan: Plan, consume: Consumer): void {
    const above = this.#path;
    this.produced.push(plan);
    this.#path = [plan, ...above];
    super.produce(plan, (block, row) => {
      const record = this.loops.find(({ loop }) => loop === block.loop) as LoopRecord;
      record.nodes.push(plan);
      record.above = above;
      consume(block, row);
    });
    this.#path = above;
  }

  override pipeline(hint: string, batches: Expression, body: Consumer): Expression {
    const { states, steps } = this.program;
    const [at, firstState, firstStep] = [this.loops.length, states.size, steps.length];
    const pipeline = super.pipeline(hint, batches, (block, row) => {
      this.loops.push({
        loop: block.loop,
        pipeline: batches,
        nodes: [],
        above: this.#path,
        firstState,
        endState: 0,
        firstStep,
      });
      body(block, row);
    });
    Object.assign(this.loops[at], { pipeline, endState: states.size });
    return pipeline;
  }
}
