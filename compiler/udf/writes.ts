import type { Node } from 'estree';
import { contains, walk } from '../emit/tree.ts';
import type { Body, Code } from '../ir/user-function.ts';
import { callsMutator, mathMember, memberName } from './methods.ts';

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
export function mayMutate({ code }: Pick<Body, 'code'>): boolean {
  return writtenMembers(code).size > 0 || contains(code, callsMutator);
}

const READING_METHODS =
  /^(at|concat|entries|every|filter|find\w*|flat\w*|forEach|get\w*|has|includes|indexOf|join|keys|map|reduce\w*|slice|some|split|to[A-Z]\w*|trim|values)$/;

/** Whether the code may change some object, itself or through anything that it calls. */
export function mayChangeObjects(code: Code): boolean {
  const mayChange = (node: Node): boolean => {
    if (node.type === 'NewExpression')
      return node.callee.type !== 'Identifier' || !/^(Map|Set|\w*Array)$/.test(node.callee.name);
    if (node.type !== 'CallExpression') return node.type === 'TaggedTemplateExpression';
    const { callee } = node;
    return (
      callee.type !== 'MemberExpression' ||
      (mathMember(callee) === undefined && !READING_METHODS.test(memberName(callee) ?? ''))
    );
  };
  return mayMutate({ code }) || contains(code, mayChange);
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
