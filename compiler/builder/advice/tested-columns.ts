import type { BinaryExpression, CallExpression, Node } from 'estree';
import { contains, walk } from '../../emit/tree.ts';
import { memberName, staticName } from '../../udf/methods.ts';
import { isDeclared, type Reading, readFunction } from '../../udf/read.ts';
import { COLUMN_METHODS, isMemberOfF } from './column-members.ts';
import {
  asksIfPresent,
  comparesWithUndefined,
  lastPart,
  MAY_TEST,
  nullComparison,
  type Operator,
  type Test,
} from './operators.ts';

// Finds the operators that a callback's source applies to columns. Tests of anything else, as in `flag && c.a.gt(1)`,
// are plain JavaScript that builds a query, so only what must be a column counts.

/** What a callback is given: the `c` of a frame, or a column, as in a lambda. */
export type Given = 'frame' | 'column';

/** A callback's first tests of columns. */
export interface Tests {
  readonly certain?: Test | undefined;
  /** For a test of a helper's result, which is a mistake if that proves to be a column. */
  readonly likely?: Test | undefined;
}

/** A function whose head has no spaces. A minifier gives the name `F` to anything. */
const MINIFIED = /^[^{]*?(\S=>\S|\)\{\S)/;

function methodOf({ callee }: CallExpression): { receiver: Node; name: string } | undefined {
  const name = callee.type === 'MemberExpression' ? memberName(callee) : undefined;
  return callee.type === 'MemberExpression' && name !== undefined ? { receiver: callee.object, name } : undefined;
}

/** Compilers spell an import as a member of its module. `r.F` is a field of the function's own variable. */
function isF(node: Node): boolean {
  if (node.type !== 'MemberExpression') return node.type === 'Identifier' && node.name === 'F';
  return memberName(node) === 'F' && node.object.type === 'Identifier' && !isDeclared(node.object.name);
}

/** Whether `F.name()` could as well be a call on a string, an array or a map of the user's. */
function isMethodOfValues(name: string): boolean {
  return [String, Array, Map].some(({ prototype }) => typeof Reflect.get(prototype, name) === 'function');
}

class TestFinder {
  certain: Test | undefined;
  likely: Test | undefined;
  readonly #source: string;
  readonly #reassigned: ReadonlySet<string>;
  readonly #variables = new Map<string, Given>();
  readonly #passedOver = new Set<Node>();

  constructor(source: string, { body, reassigned }: Reading, given: Given, count: number) {
    this.#source = source;
    this.#reassigned = reassigned;
    for (const param of body.params.slice(0, count)) this.#bind(param, given);
    walk(body.code, (node) => !this.#passedOver.has(node) && this.#visit(node));
    // A column in a variable may be left unused on purpose.
    if (contains(body.code, ({ type }) => type === 'VariableDeclaration')) this.likely = undefined;
  }

  #bind(target: Node, kind: Given | undefined): void {
    if (!kind) return;
    if (target.type === 'Identifier' && !this.#reassigned.has(target.name)) this.#variables.set(target.name, kind);
    for (const part of target.type === 'ObjectPattern' && kind === 'frame' ? target.properties : [])
      if (part.type === 'Property' && staticName(part.key, part.computed) !== undefined)
        this.#bind(part.value, 'column');
  }

  #kindOf(node: Node): Given | undefined {
    if (node.type === 'Identifier') return this.#variables.get(node.name);
    return this.#isColumn(node) ? 'column' : undefined;
  }

  /** Whether it must be a column. `c[name]` is one too, but a test of it is there to satisfy the type checker. */
  #isColumn(node: Node): boolean {
    switch (node.type) {
      case 'Identifier':
        return this.#variables.get(node.name) === 'column';
      case 'MemberExpression':
        return this.#kindOf(node.object) === 'frame' && memberName(node) !== undefined;
      case 'SequenceExpression':
        return this.#isColumn(lastPart(node));
      case 'ConditionalExpression':
        return this.#isColumn(node.consequent) && this.#isColumn(node.alternate);
      case 'CallExpression':
        return this.#makesColumn(node);
      default:
        return false;
    }
  }

  #makesColumn(call: CallExpression): boolean {
    const method = methodOf(call);
    if (!method) return false;
    const { receiver, name } = method;
    if (isF(receiver)) {
      const mayBeAnother = MINIFIED.test(this.#source) || isMethodOfValues(name);
      return isMemberOfF(name) && (!mayBeAnother || call.arguments.some((arg) => this.#isColumn(arg)));
    }
    if (!COLUMN_METHODS.has(name)) return false;
    if (receiver.type === 'MemberExpression') return this.#kindOf(receiver.object) === 'frame';
    return this.#isColumn(receiver) || (name !== 'get' && this.#isHelperCall(receiver));
  }

  #isHelperCall(node: Node): boolean {
    return node.type === 'CallExpression' && node.arguments.some((arg) => this.#kindOf(arg) !== undefined);
  }

  #visit(node: Node): true {
    if (asksIfPresent(node) && 'test' in node && node.test) this.#passedOver.add(node.test);
    else if (node.type === 'ConditionalExpression') this.#tested(node.test, '?:');
    else if (node.type === 'IfStatement') this.#tested(node.test, 'if');
    else if (node.type === 'UnaryExpression' && node.operator === '!') this.#tested(node.argument, '!');
    else if (node.type === 'LogicalExpression' && node.operator === '&&') this.#tested(node.left, '&&');
    // `optional(c) ?? fallback` is a fair way to build a query.
    else if (node.type === 'LogicalExpression') this.#refuseColumn(node.left, node.operator);
    else if (node.type === 'SwitchStatement') this.#refuseColumn(node.discriminant, 'switch');
    else if (node.type === 'BinaryExpression' && /^[=!]==?$/.test(node.operator)) this.#compared(node);
    else if (node.type === 'CallExpression') this.#called(node);
    // A minifier joins statements with commas, and so what is left of an unused variable.
    else if (node.type === 'SequenceExpression' && !MINIFIED.test(this.#source))
      for (const part of node.expressions.slice(0, -1)) this.#refuseColumn(part, 'a comma');
    else if (node.type === 'VariableDeclaration' && node.kind !== 'var')
      for (const { id, init } of node.declarations) this.#bind(id, init ? this.#kindOf(init) : undefined);
    return true;
  }

  /** For a value of which only its truth is kept. */
  #tested(node: Node, operator: Operator): void {
    if (node.type === 'LogicalExpression') this.#tested(node.right, node.operator === '&&' ? '&&' : operator);
    this.#refuseColumn(node.type === 'ChainExpression' ? node.expression : node, operator);
    if (node.type !== 'CallExpression' || !this.#isHelperCall(node)) return;
    const [first] = node.arguments;
    if (/^(includes|has)$/.test(methodOf(node)?.name ?? '') && first.type === 'MemberExpression')
      this.#refuseColumn(first, 'includes()');
    // A call that is made again is tested for whether it gives a column at all.
    if (this.#source.split(this.#textOf(node)).length === 2) this.likely ??= { text: this.#textOf(node), operator };
  }

  #compared(node: BinaryExpression): void {
    const { left, right, operator } = node;
    if (comparesWithUndefined(node)) return;
    for (const [side, other] of [
      [left, right],
      [right, left],
    ]) {
      // A variable's column may be looked for by identity. `c.a` is a new object each time.
      const mayBeSame = side.type === 'Identifier' && other.type !== 'Literal' && !this.#isColumn(other);
      if (!mayBeSame) this.#refuseColumn(side, operator.startsWith('!') ? '!==' : '===');
    }
  }

  #called(call: CallExpression): void {
    const operator = nullComparison(call);
    if (operator) this.#refuseColumn(call, operator);
  }

  #refuseColumn(node: Node, operator: Operator): void {
    if (this.#isColumn(node)) this.certain ??= { text: this.#textOf(node), operator };
  }

  #textOf(node: Node): string {
    const [start, end] = node.range ?? [0, 0];
    // A function is parsed after `(`, and a method after `({ `.
    const before = 'sourceFile' in node ? 1 : 3;
    return this.#source.slice(start - before, end - before);
  }
}

const NONE: Tests = {};

const found = new WeakMap<Reading, { readonly key: string; readonly tests: Tests }>();

/** Where a callback, given `count` arguments of a kind, takes a column for a value. */
export function testsOfColumns(source: string, given: Given, count: number): Tests {
  const reading = MAY_TEST.test(source) ? readFunction(source) : '';
  if (typeof reading === 'string') return NONE;
  const key = `${given} ${count}`;
  let last = found.get(reading);
  if (last?.key !== key) {
    const { certain, likely } = new TestFinder(source, reading, given, count);
    found.set(reading, (last = { key, tests: { certain, likely } }));
  }
  return last.tests;
}
