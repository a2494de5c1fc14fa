import type { Reference, Variable } from 'eslint-scope';
import type { Function as FunctionNode, Node } from 'estree';
import { isFunction } from '../../../emit/tree.ts';
import { CASTS, nameOf, type SourceFile } from './source-file.ts';

// What a file's source shows of its variables.

/** Each of a thousand columns that are put in one variable would visit its every use. */
const MOST_USES = 100;

/** The expressions that read a variable. */
export function readsOf(file: SourceFile, name: Node | undefined): Node[] {
  const uses = (name && file.variableOf(name))?.references ?? [];
  return uses.length > MOST_USES ? [] : uses.filter((use) => use.isRead()).map((use) => use.identifier as Node);
}

/** Whether no more is kept of a value than its truth, its text or its parts, so that it cannot be meant as a column. */
export function isOnlyTested(file: SourceFile, node: Node, seen = new Set<Node>()): boolean {
  const parent = file.parentOf(node);
  if (!parent || seen.has(node)) return true;
  seen.add(node);
  if (parent.type === 'LogicalExpression')
    return (parent.operator === '&&' && parent.left === node) || isOnlyTested(file, parent, seen);
  if (CASTS.test(parent.type) || parent.type === 'ChainExpression') return isOnlyTested(file, parent, seen);
  if (parent.type === 'CallExpression') return /^(Boolean|assert|ok)$/.test(nameOf(parent));
  if (parent.type === 'VariableDeclarator') {
    const reads = readsOf(file, parent.id);
    return reads.length > 0 && reads.every((read) => isOnlyTested(file, read, seen));
  }
  if ('test' in parent) return parent.test === node;
  if (parent.type === 'SequenceExpression')
    return parent.expressions.at(-1) !== node || isOnlyTested(file, parent, seen);
  if (parent.type === 'ExpressionStatement') return node.type !== 'AssignmentExpression';
  return /^(UnaryExpression|TemplateLiteral|SpreadElement|JSXExpressionContainer)$/.test(parent.type);
}

/** Whether the code asks what kind of thing this is, as in `typeof a`, `if (isColumn(a))` or `a.and ? …`. */
export function isProbed(file: SourceFile, node: Node): boolean {
  const parent = file.parentOf(node);
  if (!parent) return false;
  if (CASTS.test(parent.type)) return isProbed(file, parent);
  if (parent.type === 'UnaryExpression') return parent.operator === 'typeof';
  if (parent.type === 'BinaryExpression') return parent.operator.startsWith('in');
  const asks = parent.type === 'CallExpression' ? /^is/.test(nameOf(parent)) : parent.type === 'MemberExpression';
  return asks && isOnlyTested(file, parent);
}

/** Whether a variable's type, or a function's result's, is declared as a union such as `Column | undefined`. */
export function isOptional(node: Node): boolean {
  type Annotation = { readonly typeAnnotation: { readonly type: string } } | undefined;
  const { typeAnnotation, returnType } = node as { typeAnnotation?: Annotation; returnType?: Annotation };
  return (typeAnnotation ?? returnType)?.typeAnnotation.type === 'TSUnionType';
}

/** `a = a || b` and `a ||= b` leave an object where it is. */
function keepsValue(file: SourceFile, { identifier }: Reference): boolean {
  const write = file.parentOf(identifier as Node);
  if (write?.type !== 'AssignmentExpression') return false;
  const { operator, right } = write;
  if (right.type !== 'LogicalExpression') return operator === '||=';
  return right.operator === '||' && file.textOf(right.left) === identifier.name;
}

/** Whether it has one value all its life, unlike a parameter, or a `var` that a branch may skip. */
export function isFixed(file: SourceFile, variable: Variable | undefined): variable is Variable {
  if (variable?.defs.length !== 1) return false;
  if (variable.references.some((use) => use.isWrite() && !use.init && !keepsValue(file, use))) return false;
  const [{ type, node, parent }] = variable.defs;
  if (node.type !== 'VariableDeclarator') return type !== 'Parameter';
  const block = parent?.type === 'VariableDeclaration' && parent.kind === 'var' ? file.parentOf(parent) : undefined;
  const isReached = !block || [block, file.parentOf(block)].includes(variable.scope.block);
  return isReached && node.id.type === 'Identifier' && !isOptional(node.id);
}

/** The expression or the declaration that a name surely stands for. Anything else stands for itself. */
export function valueOf(file: SourceFile, name: Node): Node {
  const variable = file.variableOf(name);
  const declaration: Node = isFixed(file, variable) ? variable.defs[0].node : name;
  return declaration.type === 'VariableDeclarator' ? (declaration.init ?? name) : declaration;
}

export function functionNamed(file: SourceFile, name: Node | undefined): FunctionNode | undefined {
  const value = name && valueOf(file, name);
  return value && isFunction(value) ? (value as FunctionNode) : undefined;
}

/** The key that a variable was taken from, as in `({ key: name }) => …`. */
export function keyOf(file: SourceFile, name: Node): string | undefined {
  const declared = file.variableOf(name)?.identifiers.at(0);
  const property = declared && file.parentOf(declared);
  return property?.type === 'Property' && !property.computed ? file.textOf(property.key) : undefined;
}
