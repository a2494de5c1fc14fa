import type { Expression, Identifier, Statement } from 'estree';
import * as runtime from '../../runtime/index.ts';
import type { Source } from '../../runtime/columns/source.ts';
import type { UserFunction } from '../ir/user-function.ts';
import { Names } from './names.ts';
import { js, statements } from './template.ts';
import { namesIn } from './tree.ts';

/** A user's function, or one of the values it captures. */
export interface BindingRef {
  readonly fn: UserFunction;
  readonly capture: string | undefined;
}

/** A generated module, and what must be passed to its `query` function. */
export interface Module {
  /** The names it takes from the runtime. */
  readonly imports: readonly string[];
  /** Function declarations, with `query` last. */
  readonly body: readonly Statement[];
  readonly sources: readonly Source[];
  readonly bindings: readonly BindingRef[];
}

/** An operator that holds data. */
export interface Holder {
  readonly name: string;
}

/** A module being generated: its top-level functions, and the state and steps of one run. */
export class Program {
  readonly names = new Names();
  readonly timeZone: string;
  /** Whether the result is taken piece by piece, so that no buffer on the way to it may grow with it. */
  isStreamed = false;
  /** The operator whose code is being generated, if it holds data. It is charged with the objects made for it. */
  holder: Holder | undefined = { name: 'result' };
  readonly #held = new Map<Holder, Identifier[]>();
  readonly #functions: Statement[] = [];
  readonly #declarations: Statement[] = [];
  readonly #state = new Set<string>();
  readonly #fedPipelines: Statement[] = [];
  readonly #steps: Expression[] = [];
  readonly #shared = new Map<string, Identifier>();
  readonly #sources: Source[] = [];
  readonly #bindings: (BindingRef & { readonly name: Identifier })[] = [];

  constructor(timeZone = 'UTC') {
    this.timeZone = timeZone;
  }

  /** Declares something that lives for one run. Any loop may name it. */
  state(hint: string, init: Expression): Identifier {
    const name = this.names.fresh(hint);
    this.#state.add(name.name);
    this.#declarations.push(...statements`const ${name} = ${init};`);
    const isMade = init.type === 'NewExpression' || init.type === 'ArrayExpression' || init.type === 'ObjectExpression';
    if (this.holder && isMade) this.#held.set(this.holder, [...(this.#held.get(this.holder) ?? []), name]);
    return name;
  }

  isState(name: string): boolean {
    return this.#state.has(name);
  }

  /** Makes something once for the whole module. */
  once(key: string, make: () => Identifier): Identifier {
    const name = this.#shared.get(key) ?? make();
    this.#shared.set(key, name);
    return name;
  }

  addFunction(name: Identifier, params: readonly Identifier[], body: readonly Statement[]): void {
    this.#functions.push(...statements`function ${name}(${params}) { ${body} }`);
  }

  /** Adds a pipeline or a function, to run after the steps so far. */
  addStep(step: Expression): void {
    this.#steps.push(step);
  }

  /** Adds a pipeline that runs when another feeds it. Those that it feeds in turn are added after it. */
  addFedPipeline(name: Identifier, pipeline: Expression): void {
    this.#fedPipelines.push(...statements`const ${name} = ${pipeline};`);
  }

  /** The position of a source among the query's inputs. */
  sourceIndex(source: Source): number {
    if (!this.#sources.includes(source)) this.#sources.push(source);
    return this.#sources.indexOf(source);
  }

  binding(fn: UserFunction, capture?: string): Identifier {
    const known = this.#bindings.find((binding) => binding.fn === fn && binding.capture === capture);
    if (known) return known.name;
    const name = this.state(capture ?? fn.name, js`bindings[${this.#bindings.length}]`);
    this.#bindings.push({ fn, capture, name });
    return name;
  }

  /** The same for the first value of some state, which may be declared before the binding is. */
  bindingAt(fn: UserFunction, capture?: string): Expression {
    const name = this.binding(fn, capture);
    return js`bindings[${this.#bindings.findIndex((binding) => binding.name === name)}]`;
  }

  /** `result` hands over the rows made so far. */
  finish(result: Expression): Module {
    const holders = Array.from(this.#held, ([{ name }, objects]) => js`[${name}, ${objects}]`);
    const query = statements`
      function query({ sources, bindings, allocate, clock }) {
        ${this.#declarations};
        ${this.#fedPipelines.toReversed()};
        return { steps: [${this.#steps}], holders: [${holders}], take: () => ${result} };
      }`;
    const body = [...this.#functions, ...query];
    return {
      imports: [...namesIn(body)].filter((name) => name in runtime).sort(),
      body,
      sources: this.#sources,
      bindings: this.#bindings,
    };
  }
}
