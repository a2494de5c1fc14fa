import type { CallExpression, MemberExpression, Node } from 'estree';
import { isFunction, namesIn, walk } from '../emit/tree.ts';
import type { Body } from '../ir/user-function.ts';
import {
  ANY,
  BIGINT,
  BOOLEAN,
  DATE,
  isWithin,
  type JsType,
  jsTypeOfValue,
  NULL,
  NUMBER,
  OTHER,
  STRING,
} from './js-type.ts';
import { findMethod, mathMember, memberName } from './methods.ts';
import { isDeclared } from './read.ts';
import { literalEntries, returnedValues } from './returns.ts';
import { unchangedLists } from './unchanged-lists.ts';

function numeric(a: JsType, b: JsType): JsType {
  const mayBeBig = BIGINT | OTHER;
  return (a & ~BIGINT && b & ~BIGINT ? NUMBER : 0) | (a & mayBeBig && b & mayBeBig ? BIGINT : 0);
}

function operatorType(operator: string, a: JsType, b: JsType): JsType {
  const text = STRING | DATE;
  if (operator === '+') return (a && b && (a | b) & (text | OTHER) ? STRING : 0) | numeric(a & ~text, b & ~text);
  if (operator === '&&') return a | b;
  if (operator === '||' || operator === '??') return (a & ~NULL) | b;
  return /^([=!]==?|[<>]=?|in|instanceof)$/.test(operator) ? BOOLEAN : numeric(a, b);
}

const UNARY: Partial<Record<string, JsType>> = {
  '!': BOOLEAN,
  delete: BOOLEAN,
  typeof: STRING,
  void: NULL,
  '+': NUMBER,
};

/**
 * The JavaScript types in a function's code. A variable's type is that of everything ever assigned to it, so the
 * answers may be wider than the truth, but never narrower.
 */
export class Typing {
  readonly #body: Body;
  readonly #variables = new Map<string, JsType>();
  readonly #isLoopVariable = new Set<Node>();
  readonly #lists: Map<string, Node>;

  constructor(body: Body, args: readonly JsType[], capture: ReadonlyMap<string, JsType>) {
    this.#body = body;
    this.#lists = unchangedLists(body.code);
    for (const [name, type] of capture) this.#variables.set(name, type);
    body.params.forEach((param, at) => this.#assign(param, args.at(at) ?? NULL));
    for (let settled = false; !settled;) {
      const before = [...this.#variables.values()].join();
      for (const root of [...body.params, body.code]) walk(root, (node, parent) => this.#noteAssignments(node, parent));
      settled = before === [...this.#variables.values()].join();
    }
  }

  /** The type of what the function returns. */
  result(): JsType {
    return this.ofAll(returnedValues(this.#body.code));
  }

  ofAll(nodes: readonly Node[]): JsType {
    return nodes.reduce((type, node) => type | this.of(node), 0);
  }

  /** The type of an array's items, where the node makes that array or names one that nothing changes. */
  itemsOf(node: Node): JsType | undefined {
    if (node.type === 'Identifier') {
      const made = this.#lists.get(node.name);
      if (!made) return undefined;
      // An array may name itself among its items.
      this.#lists.delete(node.name);
      const items = this.itemsOf(made);
      this.#lists.set(node.name, made);
      return items;
    }
    if (node.type === 'ArrayExpression') {
      const entries = literalEntries(node);
      return entries && this.ofAll(entries.map(([, value]) => value));
    }
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
    const [receiver, first] = [node.callee.object, node.arguments.at(0)];
    const isText = (text: Node | undefined): boolean => text !== undefined && isWithin(this.of(text), STRING | NULL);
    const pattern = first && 'regex' in first ? first.regex.pattern : undefined;
    const method = memberName(node.callee);
    if (method === 'exec' && 'regex' in receiver) return STRING | NULL;
    if (!isText(receiver) || !(pattern !== undefined || isText(first))) return undefined;
    // A group that takes no part in a match gives undefined.
    if (method === 'split') return STRING | (pattern?.includes('(') ? NULL : 0);
    return method === 'match' ? STRING | NULL : undefined;
  }

  of(node: Node): JsType {
    switch (node.type) {
      case 'Identifier':
        if (node.name === 'undefined') return NULL;
        if (node.name === 'NaN' || node.name === 'Infinity') return NUMBER;
        return this.#variables.get(node.name) ?? (isDeclared(node.name) ? 0 : ANY);
      case 'Literal':
        return 'regex' in node ? OTHER : jsTypeOfValue(node.value);
      case 'TemplateLiteral':
        return STRING;
      case 'UnaryExpression':
      case 'UpdateExpression':
        return UNARY[node.operator] ?? numeric(this.of(node.argument), ANY);
      case 'BinaryExpression':
      case 'LogicalExpression':
        return operatorType(node.operator, this.of(node.left), this.of(node.right));
      case 'AssignmentExpression':
        if (node.operator === '=') return this.of(node.right);
        return operatorType(node.operator.slice(0, -1), this.of(node.left), this.of(node.right));
      case 'ConditionalExpression':
        return this.of(node.consequent) | this.of(node.alternate);
      case 'SequenceExpression':
        return this.of(node.expressions[node.expressions.length - 1]);
      case 'ChainExpression':
        return this.of(node.expression) | NULL;
      case 'MemberExpression':
        return this.#ofMember(node);
      case 'CallExpression':
        return this.#ofCall(node);
      case 'ArrayExpression':
      case 'ObjectExpression':
        return OTHER;
      default:
        return ANY;
    }
  }

  #ofMember(node: MemberExpression): JsType {
    const math = mathMember(node);
    if (math !== undefined) return jsTypeOfValue(Reflect.get(Math, math));
    const items = this.itemsOf(node.object);
    if (items !== undefined && memberName(node) === 'length') return NUMBER;
    if (items !== undefined && node.computed && isWithin(this.of(node.property), NUMBER)) return items | NULL;
    const object = this.of(node.object) & ~NULL;
    if (object !== STRING) return object && ANY;
    if (memberName(node) === 'length') return NUMBER;
    return node.computed && (this.of(node.property) & ~NUMBER) === 0 ? STRING | NULL : ANY;
  }

  #ofCall(node: CallExpression): JsType {
    const { callee } = node;
    if (mathMember(callee) !== undefined) return NUMBER;
    if (callee.type !== 'MemberExpression') return ANY;
    if (this.itemsOf(node) !== undefined) return memberName(callee) === 'split' ? OTHER : OTHER | NULL;
    const receiver = this.of(callee.object) & ~NULL;
    return receiver && (findMethod(callee, receiver)?.result ?? ANY);
  }

  /** What destructuring takes out of a value is followed only for the `items` of an array. */
  #assign(target: Node, type: JsType, items?: JsType): void {
    if (target.type === 'MemberExpression') return;
    if (target.type === 'ArrayPattern' && items !== undefined) {
      for (const part of target.elements) if (part) this.#assign(part, items | NULL);
      return;
    }
    for (const name of namesIn([target])) {
      const assigned = target.type === 'Identifier' ? type : ANY;
      this.#variables.set(name, this.of({ type: 'Identifier', name }) | assigned);
    }
  }

  #noteAssignments(node: Node, parent: Node | undefined): void {
    if (node.type === 'VariableDeclarator') {
      // A `var` can be read before its declaration has run.
      const isVar = parent?.type === 'VariableDeclaration' && parent.kind === 'var';
      const isInLoop = !node.init && this.#isLoopVariable.has(node);
      if (!isInLoop)
        this.#assign(
          node.id,
          (node.init ? this.of(node.init) : NULL) | (isVar ? NULL : 0),
          node.init ? this.itemsOf(node.init) : undefined,
        );
    } else if (node.type === 'AssignmentExpression') {
      this.#assign(node.left, this.of(node));
    } else if (node.type === 'UpdateExpression') {
      this.#assign(node.argument, this.of(node));
    } else if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') {
      const declared =
        node.left.type === 'VariableDeclaration' && node.left.kind !== 'var' ? node.left.declarations[0] : undefined;
      const text = isWithin(this.of(node.right), STRING | NULL) ? STRING : undefined;
      if (declared) this.#isLoopVariable.add(declared);
      this.#assign(
        declared?.id ?? node.left,
        node.type === 'ForInStatement' ? STRING : (this.itemsOf(node.right) ?? text ?? ANY),
      );
    } else if (node.type === 'CatchClause' && node.param) {
      this.#assign(node.param, ANY);
    } else if (isFunction(node) && 'params' in node) {
      for (const param of node.params) this.#assign(param, ANY);
    }
    if ('id' in node && node.id && node.type !== 'VariableDeclarator') this.#assign(node.id, OTHER);
  }
}
