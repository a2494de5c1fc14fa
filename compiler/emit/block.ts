import type { Expression, Identifier, Statement } from 'estree';
import type { DataType } from '../../runtime/types.ts';
import type { Loop } from './loop.ts';
import { constant, isAtom, not } from './nodes.ts';
import type { Program } from './program.ts';
import { type Hole, js, statements } from './template.ts';
import { type Value, zeroOf } from './value.ts';

/** A value that several branches set. */
export interface Variable {
  /** Sets the variable, which has not been set before on this path. */
  set(block: Block, value: Value): void;
  /** The value, once every branch has been generated. */
  get(): Value;
}

/** A list of statements being generated, and the values already computed that they can see. */
export class Block {
  readonly loop: Loop;
  readonly program: Program;
  readonly body: Statement[] = [];
  readonly #parent: Block | undefined;
  readonly #values = new Map<number, Value>();

  constructor(loop: Loop, parent?: Block) {
    this.loop = loop;
    this.program = loop.program;
    this.#parent = parent;
  }

  /** Appends a template's statements. */
  add(strings: TemplateStringsArray, ...holes: readonly Hole[]): void {
    for (const statement of statements(strings, ...holes)) this.body.push(statement);
  }

  const(hint: string, init: Expression): Identifier {
    const name = this.program.names.fresh(hint);
    this.add`const ${name} = ${init};`;
    return name;
  }

  let(hint: string, init: Expression): Identifier {
    const name = this.program.names.fresh(hint);
    this.add`let ${name} = ${init};`;
    return name;
  }

  /** The expression in a form that is free to repeat. */
  atom(hint: string, code: Expression): Expression {
    return isAtom(code) ? code : this.const(hint, code);
  }

  /** The value in a form that is free to repeat. */
  hold(hint: string, value: Value): Value {
    const isNull = value.isNull && this.atom(`${hint} is null`, value.isNull);
    return { ...value, isNull, code: this.atom(hint, value.code) };
  }

  /** Generates statements for a scope inside this one. The caller places them. */
  nested(fill: (block: Block) => void): Statement[] {
    const block = new Block(this.loop, this);
    fill(block);
    return block.body;
  }

  /** Generates code that runs unless `skip` holds. Without a test it always runs. */
  unless(skip: Expression | undefined, fill: (block: Block) => void): void {
    if (skip) this.add`if (${not(skip)}) { ${this.nested(fill)} }`;
    else fill(this);
  }

  /** A value that is null when `isNull` holds, and otherwise what `compute` generates, which runs only then. */
  unlessNull(hint: string, type: DataType, isNull: Expression | undefined, compute: (block: Block) => Value): Value {
    if (!isNull) return compute(this);
    const missing = this.atom(`${hint} is null`, isNull);
    const inner = new Block(this.loop, this);
    const value = compute(inner);
    if (inner.body.length === 0 && !value.isNull) {
      return { type, code: js`${missing} ? ${zeroOf(type)} : ${value.code}`, isNull: missing, narrow: value.narrow };
    }
    const code = this.let(hint, zeroOf(type));
    inner.add`${code} = ${value.code};`;
    const flag = value.isNull && this.let(`${hint} is null`, constant(true));
    if (flag) inner.add`${flag} = ${value.isNull};`;
    this.add`if (${not(missing)}) { ${inner.body} }`;
    return { type, code, isNull: flag ?? missing, narrow: value.narrow };
  }

  /** Declares a variable here. It gets a null flag only if some branch sets it to a value that may be null. */
  variable(hint: string, type: DataType): Variable {
    const code = this.let(hint, zeroOf(type));
    const position = this.body.length;
    let isNull: Identifier | undefined;
    return {
      set: (block, value) => {
        block.add`${code} = ${value.code};`;
        if (!value.isNull) return;
        if (!isNull) {
          isNull = this.program.names.fresh(`${hint} is null`);
          this.body.splice(position, 0, ...statements`let ${isNull} = false;`);
        }
        block.add`${isNull} = ${value.isNull};`;
      },
      get: () => ({ type, code, isNull }),
    };
  }

  /** The value with this number, if this block or one around it has computed it. */
  recall(number: number): Value | undefined {
    return this.#values.get(number) ?? this.#parent?.recall(number);
  }

  remember(number: number, value: Value): void {
    this.#values.set(number, value);
  }
}
