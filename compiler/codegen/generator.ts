import type { Expression } from 'estree';
import { Block } from '../emit/block.ts';
import { Loop } from '../emit/loop.ts';
import type { Program } from '../emit/program.ts';
import { Numbering } from '../ir/numbering.ts';
import type { Plan } from '../ir/plan.ts';
import { holderName } from './holders.ts';
import type { RowStore } from './row-store.ts';
import { Row } from './row.ts';

/**
 * Generates what happens to one row. It is called once, and its code ends the body of a loop, so `continue` drops the
 * row.
 */
export type Consumer = (block: Block, row: Row) => void;

/** Generates the code that passes each row of a plan node to `consume`. */
export type Operator<Node extends Plan> = (plan: Node, generator: Generator, consume: Consumer) => void;

/** What operators generate code with. */
export class Generator {
  readonly program: Program;
  /** The rows held so far for `shared` nodes, by token. */
  readonly shared = new Map<object, RowStore>();
  readonly #numbering = new Numbering();
  readonly #dispatch: Operator<Plan>;

  constructor(dispatch: Operator<Plan>, program: Program) {
    this.program = program;
    this.#dispatch = dispatch;
  }

  produce(plan: Plan, consume: Consumer): void {
    const { program } = this;
    const name = holderName(plan);
    const [outer, own] = [program.holder, name === undefined ? undefined : { name }];
    program.holder = own;
    this.#dispatch(plan, this, (block, row) => {
      program.holder = outer;
      consume(block, row);
      program.holder = own;
    });
    program.holder = outer;
  }

  /** Like `produce`, for a consumer that sets up something which the next pipeline reads. */
  produceFor<Made>(plan: Plan, consume: (block: Block, row: Row) => Made): Made {
    const made: Made[] = [];
    this.produce(plan, (block, row) => made.push(consume(block, row)));
    return made[0];
  }

  /** Generates a loop over the rows of some batches, and returns its pipeline. */
  pipeline(hint: string, batches: Expression, body: Consumer): Expression {
    const block = new Block(new Loop(this.program, hint));
    body(block, new Row(this.#numbering));
    return block.loop.finish(block.body, batches);
  }

  /** Generates a loop that runs after the steps so far. */
  run(hint: string, batches: Expression, body: Consumer): void {
    this.program.addStep(this.pipeline(hint, batches, body));
  }
}
