import type { Expression, Identifier, Statement } from 'estree';
import { Names } from './names.ts';
import { breakTo, identifier, joined, labelled, member, not, objectOf } from './nodes.ts';
import type { Program } from './program.ts';
import { js, statements } from './template.ts';
import { namesIn } from './tree.ts';

/** How a variable is loaded, which tells V8 to keep it unboxed. */
export type Storage = 'int' | 'number' | 'object';

function typed(code: Expression, storage: Storage): Expression {
  return storage === 'int' ? js`${code} | 0` : storage === 'number' ? js`+${code}` : code;
}

function everyRow(body: readonly Statement[], goesOn: Expression | undefined): Statement {
  const more = goesOn ? js`i < last && ${goesOn}` : js`i < last`;
  // `| 0` lets V8 count in 32-bit registers.
  return statements`for (let i = start | 0, last = end | 0; ${more}; i++) { ${body} }`[0];
}

/** A local copy of a field that the loop itself may cause to change. */
export interface Mirror {
  readonly name: Identifier;
  /** Brings the copy up to date. */
  readonly reload: readonly Statement[];
}

/**
 * The function around one fused loop, whose row is `i`. It has this shape:
 *
 *     function name(constants) {
 *       return (start, end, { state }) => { prologue; for (let i = start; i < end; i++) { body } epilogue };
 *     }
 */
export class Loop {
  readonly program: Program;
  readonly prologue: Statement[] = [];
  readonly epilogue: Statement[] = [];
  /** Whether the code so far can pass on several rows for one, as a join can. */
  multipliesRows = false;
  /** Makes the statement that runs the body for its rows, for as long as a test holds. */
  goesOver = everyRow;
  readonly #name: Identifier;
  readonly #constants: { name: Identifier; source: Expression }[] = [];
  readonly #carried = objectOf([]);
  readonly #fields = new Names();
  readonly #stops: Expression[] = [];
  readonly #shared = new Map<unknown, unknown>();
  #carry: Identifier | undefined;
  #label: Identifier | undefined;
  #feeds: Expression | undefined;
  #pauses = false;

  constructor(program: Program, hint: string) {
    this.program = program;
    this.#name = program.names.fresh(hint);
  }

  /** Makes something once for this loop. */
  once<Made>(key: unknown, make: () => Made): Made {
    if (!this.#shared.has(key)) this.#shared.set(key, make());
    return this.#shared.get(key) as Made;
  }

  /** An array or a number that stays the same through a batch. `source` may use `batch` and the run's state. */
  constant(hint: string, source: Expression): Identifier {
    const name = this.program.names.fresh(hint);
    this.#constants.push({ name, source });
    return name;
  }

  /** Like a constant, for what is made anew in every run and so would keep V8 from specialising the loop. */
  local(hint: string, source: Expression): Identifier {
    const name = this.program.names.fresh(hint);
    this.prologue.push(...statements`const ${name} = ${source};`);
    return name;
  }

  /** With `fromConstant`, V8 can treat the copy as a constant for as long as it is never reloaded. */
  mirror(hint: string, source: Expression, storage: Storage, fromConstant = false): Mirror {
    const name = this.program.names.fresh(hint);
    const first = fromConstant ? this.constant(`first ${hint}`, source) : source;
    this.prologue.push(...statements`let ${name} = ${typed(first, storage)};`);
    return { name, reload: statements`${name} = ${typed(source, storage)};` };
  }

  /** A local that stands in for `home` during a batch. */
  borrow(hint: string, home: Expression, storage: Storage): Identifier {
    const { name } = this.mirror(hint, home, storage);
    this.epilogue.push(...statements`${home} = ${name};`);
    return name;
  }

  /** A local that keeps its value from one batch to the next. */
  carried(hint: string, first: Expression, storage: Storage): Identifier {
    this.#carry ??= this.program.state('carried', this.#carried);
    const field = this.#fields.fresh(hint).name;
    this.#carried.properties.push(...objectOf([[field, first]]).properties);
    return this.borrow(hint, member(this.#carry, field), storage);
  }

  /** Ends the pipeline for good once `test` holds. Returns the statement that leaves the loop at once. */
  stopWhen(test: Expression): Statement {
    this.#stops.push(test);
    return breakTo((this.#label ??= this.program.names.fresh('rows')));
  }

  /** The statement that lets the driver take the rows made so far. It makes a generator of the loop. */
  pause(): Statement {
    this.#pauses = true;
    return { type: 'ExpressionStatement', expression: { type: 'YieldExpression', delegate: false } };
  }

  /** Names the pipeline that takes up this one's rows after each batch. */
  feed(pipeline: Identifier): void {
    this.#feeds = pipeline;
  }

  /** Adds the function to the program, and returns its pipeline. */
  finish(body: readonly Statement[], batches: Expression): Expression {
    const stop = joined('||', this.#stops);
    const loop = this.goesOver(body, stop && not(stop));
    const code = [
      ...this.prologue,
      this.#label ? labelled(this.#label, loop) : loop,
      ...this.epilogue,
      ...(stop ? statements`return ${stop};` : []),
    ];
    const names = namesIn(code);
    const used = [...names].filter((name) => this.program.isState(name));
    const state = objectOf(used.map((name) => [name, identifier(name)]));
    const pattern = { ...state, type: 'ObjectPattern' } as never;
    const progress = names.has('progress') ? [identifier('progress')] : [];
    const params = this.#constants.map(({ name }) => name);
    this.program.addFunction(
      this.#name,
      params,
      this.#pauses
        ? statements`return function* (start, end, ${pattern}, ${progress}) { ${code} };`
        : statements`return (start, end, ${pattern}, ${progress}) => { ${code} };`,
    );
    return objectOf([
      ['batches', js`() => ${batches}`],
      ['loop', this.#name],
      ['constants', js`(batch) => [${this.#constants.map(({ source }) => source)}]`],
      ['state', state],
      ['feeds', this.#feeds],
    ]);
  }
}
