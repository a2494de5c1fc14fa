import type { Node } from 'estree';
import { contains, walk } from '../emit/tree.ts';
import type { Body } from '../ir/user-function.ts';
import { HARMLESS, isWithin, NULL, STRING } from './js-type.ts';
import { findMethod, mathMember, memberName } from './methods.ts';
import { isDeclared } from './read.ts';
import type { Typing } from './typing.ts';

const PLAIN_SYNTAX = new Set<Node['type']>([
  'BlockStatement',
  'ChainExpression',
  'ConditionalExpression',
  'EmptyStatement',
  'IfStatement',
  'Literal',
  'LogicalExpression',
  'ReturnStatement',
  'TemplateElement',
  'VariableDeclaration',
]);

/** Whether the code surely returns, for any arguments of their types, and does nothing else. */
export function isTotal(body: Body, typing: Typing): boolean {
  const ready = new Set<string>();
  const harmless = (nodes: readonly Node[]): boolean => nodes.every((node) => isWithin(typing.of(node), HARMLESS));

  const isSafe = (node: Node, parent: Node | undefined): boolean => {
    switch (node.type) {
      case 'Identifier':
        return !isDeclared(node.name) || ready.has(node.name);
      case 'UnaryExpression':
        return /^(!|typeof|void)$/.test(node.operator) || (node.operator !== 'delete' && harmless([node.argument]));
      case 'BinaryExpression':
        return /^[=!]==$/.test(node.operator) || (!node.operator.startsWith('in') && harmless([node.left, node.right]));
      case 'TemplateLiteral':
        return harmless(node.expressions);
      case 'CallExpression': {
        const { callee } = node;
        if (callee.type !== 'MemberExpression' || !harmless(node.arguments)) return false;
        const math = mathMember(callee);
        if (math === undefined) return findMethod(callee, typing.of(callee.object))?.total === true;
        return typeof Math[math as keyof Math] === 'function' && math !== 'sumPrecise';
      }
      case 'MemberExpression': {
        if (mathMember(node) !== undefined) return true;
        const object = typing.of(node.object);
        if (object & NULL && !(node.optional && node.object.type === 'Identifier')) return false;
        const isCalled = parent?.type === 'CallExpression' && parent.callee === node;
        return isCalled || (isWithin(object, STRING | NULL) && memberName(node) === 'length');
      }
      default:
        return PLAIN_SYNTAX.has(node.type);
    }
  };

  let total = true;
  const visit = (node: Node, parent?: Node): boolean => {
    if (node.type !== 'VariableDeclarator') return (total &&= isSafe(node, parent));
    // The initialiser comes first: using a `const` before it is set throws.
    if (node.init) walk(node.init, visit);
    if (node.id.type === 'Identifier') ready.add(node.id.name);
    else total = false;
    return false;
  };
  for (const param of body.params) visit({ type: 'VariableDeclarator', id: param });
  walk(body.code, visit);
  return total;
}

export function usesRandom({ params, code }: Body): boolean {
  return [...params, code].some((root) => contains(root, (node) => mathMember(node) === 'random'));
}

/** Whether the code calls anything but `Math` and the methods of built-in values. */
export function callsUnknown({ code }: Body, typing: Typing): boolean {
  return contains(code, (node) => {
    if (node.type === 'NewExpression' || node.type === 'TaggedTemplateExpression') return true;
    if (node.type !== 'CallExpression' || mathMember(node.callee) !== undefined) return false;
    const { callee } = node;
    const isKnown = callee.type === 'MemberExpression' && findMethod(callee, typing.of(callee.object)) !== undefined;
    // `replace` calls back what it is given.
    return (
      !isKnown ||
      (memberName(callee)?.startsWith('replace') === true &&
        !node.arguments.slice(1).every((arg) => isWithin(typing.of(arg), HARMLESS)))
    );
  });
}
