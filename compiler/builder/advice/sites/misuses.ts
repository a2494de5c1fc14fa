import type { LogicalExpression, Node } from 'estree';
import { contains } from '../../../emit/tree.ts';
import { asksIfPresent, comparesWithUndefined, nullComparison, type Operator } from '../operators.ts';
import { CASTS, nameOf, type SourceFile } from './source-file.ts';

/** An expression that has given an object of ours. */
export interface Use {
  readonly file: SourceFile;
  readonly node: Node;
  /** `made` where it is made, `always` where it is passed on whatever happens, and else `sometimes`. */
  readonly how: 'made' | 'always' | 'sometimes';
}

/** Whether no more is kept of a value than its truth. */
function isOnlyTested(file: SourceFile, node: Node, seen = new Set<Node>()): boolean {
  const parent = file.parentOf(node);
  if (!parent || seen.has(node)) return true;
  seen.add(node);
  if (parent.type === 'LogicalExpression')
    return (parent.operator === '&&' && parent.left === node) || isOnlyTested(file, parent, seen);
  if (CASTS.test(parent.type)) return isOnlyTested(file, parent, seen);
  if (parent.type === 'CallExpression') return /^(Boolean|assert|ok)$/.test(nameOf(parent));
  if (parent.type === 'VariableDeclarator') {
    const reads = file.variableOf(parent.id)?.references.filter((use) => use.isRead()) ?? [];
    return reads.length > 0 && reads.every((use) => isOnlyTested(file, use.identifier as Node, seen));
  }
  return parent.type === 'UnaryExpression' || ('test' in parent && parent.test === node);
}

/** Whether the code that a test guards goes on to use what was tested, as in `a && a.and(b)`. */
function guardsUse(file: SourceFile, tested: Node, ...guarded: readonly Node[]): boolean {
  if (tested.type === 'LogicalExpression')
    return guardsUse(file, tested.left, ...guarded) || guardsUse(file, tested.right, ...guarded);
  const isSame = (node: Node): boolean => node.type === tested.type && file.textOf(node) === file.textOf(tested);
  return guarded.some((code) => contains(code, isSame));
}

/** One side may hold a column or nothing, but of two columns the first is lost. */
function dropsColumn({ file, node, how }: Use, and: LogicalExpression): boolean {
  file.columns.add(node);
  if (isOnlyTested(file, and) || guardsUse(file, and.left, and.right)) return false;
  if (file.parentOf(and)?.type === 'ExpressionStatement') return false;
  return (how !== 'sometimes' && and.left === node) || (file.columns.has(and.left) && file.columns.has(and.right));
}

function isPresenceTest(file: SourceFile, node: Node): boolean {
  const parent = file.parentOf(node);
  if (!parent) return false;
  if ('test' in parent) return parent.test === node && asksIfPresent(parent);
  return parent.type.endsWith('Expression') && isPresenceTest(file, parent);
}

function operatorOn(node: Node, parent: Node): Operator | undefined {
  switch (parent.type) {
    case 'LogicalExpression':
      return parent.left === node ? parent.operator : undefined;
    case 'UnaryExpression':
      return parent.operator === '!' ? '!' : undefined;
    case 'ConditionalExpression':
      return parent.test === node ? '?:' : undefined;
    case 'IfStatement':
      return 'if';
    case 'SwitchStatement':
      return 'switch';
    case 'BinaryExpression':
      if (!/^[=!]==?$/.test(parent.operator) || comparesWithUndefined(parent)) return undefined;
      return parent.operator.startsWith('!') ? '!==' : '===';
    default:
      return undefined;
  }
}

/** Careful code may ask whether a variable or a helper has given anything. */
function asksIfGiven({ file, node }: Use, parent: Node): boolean {
  if (parent.type === 'ConditionalExpression') return guardsUse(file, node, parent.consequent, parent.alternate);
  if (parent.type !== 'BinaryExpression') return parent.type === 'IfStatement' || isOnlyTested(file, parent);
  return ![parent.left, parent.right].some((side) => side.type === 'Literal' && side.value !== null);
}

/** An operator that takes an object for a plain value, and the operand to blame. */
export interface Misuse {
  readonly operator: Operator;
  readonly node: Node;
}

/** Any test of what is surely there. */
export function anyTest({ file, node, how }: Use): Misuse | undefined {
  const parent = file.parentOf(node);
  const operator = parent && how !== 'sometimes' ? operatorOn(node, parent) : undefined;
  return operator && { operator, node };
}

/** A test of a column, but for one that only asks whether there is a column. */
export function testOfColumn(use: Use): Misuse | undefined {
  const { file, node, how } = use;
  const parent = file.parentOf(node);
  const withNull = how === 'made' && node.type === 'CallExpression' && nullComparison(node);
  if (withNull) return { operator: withNull, node };
  if (!parent || isPresenceTest(file, node)) return undefined;
  if (parent.type === 'LogicalExpression' && parent.operator === '&&') {
    if (dropsColumn(use, parent)) return { operator: '&&', node: parent.left };
    if (how !== 'made' || guardsUse(file, node, parent.right)) return undefined;
  }
  return how !== 'made' && asksIfGiven(use, parent) ? undefined : anyTest(use);
}
