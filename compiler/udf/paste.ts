import type { Expression, Identifier, Node, Pattern, Statement } from 'estree';
import type { Block } from '../emit/block.ts';
import { breakTo, identifier, labelled, member } from '../emit/nodes.ts';
import { js, statements } from '../emit/template.ts';
import { contains, isFunction, rewrite, walk } from '../emit/tree.ts';
import type { Body, UserFunction } from '../ir/user-function.ts';
import { isDeclared, originalName, RUNTIME_SUFFIX } from './read.ts';
import { byParam } from './records.ts';
import { literalEntries } from './returns.ts';

/** The statements that take the place of `return value`, or of `yield value`. */
export type OnValue = (value: Expression) => Statement[];

function fieldOfRecord(record: Expression, field: string): Expression {
  return literalEntries(record)?.find(([name]) => name === field)?.[1] ?? member(record, field);
}

/** A user function's code, ready to stand in a loop: its names are the program's, and its arguments are bound. */
export class Pasted {
  readonly #block: Block;
  readonly #fn: UserFunction;
  readonly #body: Body;
  readonly #args: readonly Expression[];
  readonly #names = new Map<string, Identifier>();

  constructor(block: Block, fn: UserFunction, body: Body, args: readonly Expression[]) {
    this.#block = block;
    this.#fn = fn;
    this.#body = body;
    this.#args = byParam(body, args, fieldOfRecord);
  }

  /** Generates the call, and returns its result. */
  value(hint: string): Identifier {
    const block = this.#block;
    const { code } = this.#body;
    if (code.type !== 'BlockStatement') {
      this.#bindParams();
      return block.const(hint, this.#renamed(code));
    }
    const result = block.let(hint, identifier('undefined'));
    this.run((value) => statements`${result} = ${value};`);
    return result;
  }

  /** Generates the call, with `onReturn` deciding what becomes of its result, and `onYield` of a generator's items. */
  run(onReturn: OnValue, onYield?: OnValue): void {
    const block = this.#block;
    this.#bindParams();
    const code = this.#renamed(this.#body.code);
    if (code.type !== 'BlockStatement') {
      block.body.push(...onReturn(code));
      return;
    }
    const label = block.program.names.fresh(this.#fn.name);
    const returning = (node: Node): Node | undefined => {
      if (onYield && node.type === 'ExpressionStatement' && node.expression.type === 'YieldExpression')
        return { type: 'BlockStatement', body: onYield(node.expression.argument ?? identifier('undefined')) };
      if (node.type !== 'ReturnStatement') return isFunction(node) ? node : undefined;
      return { type: 'BlockStatement', body: [...onReturn(node.argument ?? identifier('undefined')), breakTo(label)] };
    };
    const last = code.body.at(-1);
    const [middle, result] = last?.type === 'ReturnStatement' ? [code.body.slice(0, -1), last.argument] : [code.body];
    const body = [
      ...freshVars(code),
      ...middle.map((each) => rewrite(each, returning)),
      ...onReturn(result ?? identifier('undefined')),
    ];
    block.body.push(labelled(label, { type: 'BlockStatement', body }));
  }

  #bindParams(): void {
    const { params, code } = this.#body;
    const assigns = [...params, code].some((root) =>
      contains(root, ({ type }) => /^(Assignment|Update)Expression$|^For(In|Of)/.test(type)),
    );
    params.forEach((param, at) => {
      const arg = this.#args.at(at);
      if (param.type === 'Identifier' && arg?.type === 'Identifier' && !assigns) this.#names.set(param.name, arg);
      else this.#block.add`let ${this.#renamed(patternOf(param))} = ${this.#argumentFor(param, at)};`;
    });
  }

  #argumentFor(param: Pattern, at: number): Expression {
    if (param.type === 'RestElement') return js`[${this.#args.slice(at)}]`;
    const arg = this.#args.at(at);
    if (param.type !== 'AssignmentPattern') return arg ?? identifier('undefined');
    // A column is never undefined, but an aggregate's state can be.
    return arg ? js`${arg} === undefined ? ${this.#renamed(param.right)} : ${arg}` : this.#renamed(param.right);
  }

  #renamed<Root extends Node>(root: Root): Root {
    const { program } = this.#block;
    return rewrite(root, (node) => {
      if (node.type !== 'Identifier') return undefined;
      if (!isDeclared(node.name)) return this.#fn.capture.has(node.name) ? program.binding(this.#fn, node.name) : node;
      if (node.name.endsWith(RUNTIME_SUFFIX)) return identifier(originalName(node.name));
      const name = this.#names.get(node.name) ?? program.names.fresh(originalName(node.name));
      this.#names.set(node.name, name);
      return name;
    });
  }
}

function patternOf(param: Pattern): Pattern {
  return param.type === 'RestElement' ? param.argument : param.type === 'AssignmentPattern' ? param.left : param;
}

/** A `var` belongs to the whole loop's function, so each row starts by clearing it. */
function freshVars(code: Node): Statement[] {
  const names = new Set<string>();
  walk(code, (node) => {
    if (node.type !== 'VariableDeclaration' || node.kind !== 'var') return !isFunction(node);
    for (const name of node.declarations.flatMap(({ id }) => boundNames(id))) names.add(name);
    return false;
  });
  return [...names].flatMap((name) => statements`${identifier(name)} = undefined;`);
}

function boundNames(pattern: Pattern | null): string[] {
  if (pattern?.type === 'ObjectPattern')
    return pattern.properties.flatMap((part) => boundNames(part.type === 'Property' ? part.value : part));
  if (pattern?.type === 'ArrayPattern') return pattern.elements.flatMap(boundNames);
  if (!pattern || pattern.type === 'Identifier') return pattern ? [pattern.name] : [];
  return pattern.type === 'MemberExpression' ? [] : boundNames(patternOf(pattern));
}
