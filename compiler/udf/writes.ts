import type { Node } from 'estree';
import { contains, walk } from '../emit/tree.ts';
import type { Body } from '../ir/user-function.ts';
import { callsMutator } from './methods.ts';

function writtenTo(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression' || node.type === 'ForInStatement' || node.type === 'ForOfStatement') {
    return node.left.type === 'VariableDeclaration' ? undefined : node.left;
  }
  const changes = node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete');
  return changes ? node.argument : undefined;
}

/** The member expressions that the code assigns to or deletes. */
export function writtenMembers(code: Node): Set<Node> {
  const members = new Set<Node>();
  walk(code, (node) => {
    const target = writtenTo(node);
    if (target) {
      walk(target, (part) => {
        if (part.type === 'MemberExpression') members.add(part);
        return part.type !== 'MemberExpression';
      });
    }
  });
  return members;
}

/** Whether the code may change some object. */
export function mayMutate({ code }: Body): boolean {
  return writtenMembers(code).size > 0 || contains(code, callsMutator);
}

/** The members that need their object: as `this`, or to be deleted from. */
export function boundMembers(code: Node): Set<Node> {
  const members = new Set<Node>();
  const add = (node: Node): unknown => members.add(node.type === 'ChainExpression' ? node.expression : node);
  walk(code, (node) => {
    if (node.type === 'CallExpression') add(node.callee);
    if (node.type === 'TaggedTemplateExpression') add(node.tag);
    if (node.type === 'UnaryExpression' && node.operator === 'delete') add(node.argument);
  });
  return members;
}
