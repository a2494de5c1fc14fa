import type { Node } from 'estree';

// Walks over ESTree that go by the shape of the nodes, so that no list of node types has to be kept up.

type Fields = Record<string, unknown>;

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && typeof (value as Fields).type === 'string';
}

/** Whether this child is a property's name, which is no use of a variable. */
function isPropertyName(parent: Node, key: string): boolean {
  return (key === 'property' || key === 'key') && 'computed' in parent && !parent.computed;
}

/** Visits every node but property names, parents first. Returning false skips a node's children. */
export function walk(node: Node, visit: (node: Node, parent?: Node) => unknown, parent?: Node): void {
  if (visit(node, parent) === false) return;
  for (const key in node) {
    const child = (node as unknown as Fields)[key];
    if (typeof child !== 'object') continue;
    if (Array.isArray(child)) {
      for (const item of child) if (isNode(item)) walk(item, visit, node);
    } else if (isNode(child) && !isPropertyName(node, key)) {
      walk(child, visit, node);
    }
  }
}

/** A copy of a tree. `replace` sees parents first, and what it returns is taken as it is. */
export function rewrite<Root extends Node>(node: Root, replace: (node: Node) => Node | undefined): Root {
  const replacement = replace(node);
  if (replacement) return replacement as Root;
  const copy = { ...node } as Fields;
  for (const key in copy) {
    const child = copy[key];
    if (Array.isArray(child)) copy[key] = child.map((item: unknown) => (isNode(item) ? rewrite(item, replace) : item));
    else if (isNode(child) && !isPropertyName(node, key)) copy[key] = rewrite(child, replace);
  }
  return copy as unknown as Root;
}

/** The names of the variables that the nodes declare or use. */
export function namesIn(nodes: readonly Node[]): Set<string> {
  const names = new Set<string>();
  for (const root of nodes) {
    walk(root, (node) => {
      if (node.type === 'Identifier') names.add(node.name);
    });
  }
  return names;
}

export function isFunction(node: Node): boolean {
  return (
    node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration'
  );
}

/** Whether some node passes the test. */
export function contains(root: Node, test: (node: Node, parent?: Node) => boolean): boolean {
  let found = false;
  walk(root, (node, parent) => !(found ||= test(node, parent)));
  return found;
}
