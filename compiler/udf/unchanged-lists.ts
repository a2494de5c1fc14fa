import type { Node } from 'estree';
import { walk } from '../emit/tree.ts';
import type { Code } from '../ir/user-function.ts';
import { memberName } from './methods.ts';
import { boundMembers, writtenMembers } from './writes.ts';

/** The variables that are set once and then only indexed, measured or looped over, each with what sets it. */
export function unchangedLists(code: Code): Map<string, Node> {
  const made = new Map<string, Node>();
  const otherwiseUsed = new Set<string>();
  const changing = new Set([...writtenMembers(code), ...boundMembers(code)]);
  walk(code, (node, parent) => {
    if (node.type !== 'Identifier' || !parent) return;
    if (parent.type === 'VariableDeclarator' && parent.id === node) {
      // An alias, or a second declaration, could stand for another array.
      if (made.has(node.name) || !parent.init || !/^(Call|Array)Expression$/.test(parent.init.type))
        otherwiseUsed.add(node.name);
      else made.set(node.name, parent.init);
      return;
    }
    const isRead =
      parent.type === 'MemberExpression'
        ? parent.object === node && !changing.has(parent) && (parent.computed || memberName(parent) === 'length')
        : parent.type === 'ForOfStatement'
          ? parent.right === node
          : parent.type === 'VariableDeclarator'
            ? parent.id.type === 'ArrayPattern'
            : /^(IfStatement|UnaryExpression|BinaryExpression)$/.test(parent.type) ||
              (parent.type === 'ConditionalExpression' && parent.test === node);
    if (!isRead) otherwiseUsed.add(node.name);
  });
  return new Map([...made].filter(([name]) => !otherwiseUsed.has(name)));
}
