import type { Variable } from 'eslint-scope';
import type { CallExpression, Function as FunctionNode, Node } from 'estree';
import { contains, isFunction } from '../../../emit/tree.ts';
import type { Use } from './misuses.ts';
import { CASTS, nameNode, nameOf, type Site, type SourceFile } from './source-file.ts';

// Follows a value from the call that made it: through variables, out of helpers, into the file's own functions, and by
// way of an array into `reduce`. Wherever it cannot tell, it stops.

/** A frame of the stack, in its source. */
export interface Caller {
  readonly file: SourceFile;
  readonly site: Site;
}

interface Flow extends Use {
  /** Whether the node is an array with the value in it. */
  readonly isList: boolean;
  /** The frame in which it is, where that is known. */
  readonly depth: number | undefined;
}

const passedOn = ({ how }: Flow, isAlways: boolean): Use['how'] =>
  isAlways && how !== 'sometimes' ? 'always' : 'sometimes';

/** Whether it has one value all its life, unlike a parameter. */
function isFixed(variable: Variable | undefined): variable is Variable {
  if (variable?.defs.length !== 1 || variable.references.some((use) => use.isWrite() && !use.init)) return false;
  const [{ type, node }] = variable.defs;
  return type !== 'Parameter' && (node.type !== 'VariableDeclarator' || node.id.type === 'Identifier');
}

/** The function that a name surely stands for. */
function functionNamed(file: SourceFile, name: Node | undefined): FunctionNode | undefined {
  const variable = name && file.variableOf(name);
  const declaration: Node | undefined = isFixed(variable) ? variable.defs[0].node : name;
  const value = declaration?.type === 'VariableDeclarator' ? declaration.init : declaration;
  return value && isFunction(value) ? (value as FunctionNode) : undefined;
}

function intoVariable(flow: Flow, name: Node | undefined, isAlways: boolean): Flow[] {
  const reads = (name && flow.file.variableOf(name))?.references.filter((use) => use.isRead()) ?? [];
  return reads.map((use) => ({ ...flow, node: use.identifier as Node, how: passedOn(flow, isAlways) }));
}

function intoCall(flow: Flow, call: CallExpression): Flow[] {
  const { file, node } = flow;
  const at = call.arguments.findIndex((arg) => arg === node || arg.type === 'SpreadElement');
  if (at < 0 || call.arguments[at] !== node) return [];
  if (call.callee.type !== 'MemberExpression')
    return intoVariable({ ...flow, depth: undefined }, functionNamed(file, call.callee)?.params[at], false);
  const isPushed = nameOf(call) === 'push' && !flow.isList;
  return isPushed ? intoVariable({ ...flow, isList: true }, call.callee.object, true) : [];
}

function throughMethod(flow: Flow, call: Node | undefined): Flow[] {
  if (call?.type !== 'CallExpression' || call.callee !== flow.file.parentOf(flow.node)) return [];
  if (/^(filter|slice|concat)$/.test(nameOf(call))) return [{ ...flow, node: call }];
  const params = nameOf(call) === 'reduce' ? (functionNamed(flow.file, call.arguments.at(0))?.params ?? []) : [];
  // With a first value, the total may start as nothing.
  return params
    .slice(0, 2)
    .flatMap((param, at) =>
      intoVariable({ ...flow, isList: false, depth: undefined }, param, at > 0 || call.arguments.length === 1),
    );
}

function declaredName(file: SourceFile, fn: FunctionNode): Node | null | undefined {
  const parent = file.parentOf(fn);
  if (parent?.type === 'VariableDeclarator') return parent.id;
  return parent && 'key' in parent ? parent.key : 'id' in fn ? fn.id : undefined;
}

function outOfFunction(flow: Flow, exit: Node, callers: readonly Caller[]): Flow[] {
  const { file, depth } = flow;
  const fn = file.functionAround(exit) as FunctionNode | undefined;
  if (!fn || fn.async || fn.generator) return [];
  const { body } = fn;
  const isOnlyExit =
    body.type !== 'BlockStatement' ||
    (body.body.at(-1) === exit && !contains(body, (node) => node.type === 'ReturnStatement' && node !== exit));
  const mapping = file.parentOf(fn);
  if (mapping?.type === 'CallExpression' && nameOf(mapping) === 'map' && !flow.isList)
    return [{ file, node: mapping, how: passedOn(flow, isOnlyExit), isList: true, depth: undefined }];
  if (depth === undefined || file.functionAround(callers[depth].site) !== fn) return [];
  const caller = callers.at(depth + 1);
  if (caller?.site.type !== 'CallExpression') return [];
  // Another name may stand for any function, and Bun leaves the frames of tail calls out.
  const name = declaredName(file, fn);
  const variable = caller.file.variableOf(nameNode(caller.site) ?? caller.site);
  const isSame =
    name?.type === 'Identifier' &&
    name.name === nameOf(caller.site) &&
    isFixed(variable) &&
    (variable.defs[0].type === 'ImportBinding' || variable === file.variableOf(name));
  return [
    { ...flow, file: caller.file, node: caller.site, how: passedOn(flow, isOnlyExit && isSame), depth: depth + 1 },
  ];
}

function next(flow: Flow, callers: readonly Caller[]): Flow[] {
  const { file, node, isList } = flow;
  const parent = file.parentOf(node);
  if (parent && CASTS.test(parent.type)) return [{ ...flow, node: parent }];
  switch (parent?.type) {
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node ? [{ ...flow, node: parent }] : [];
    case 'LogicalExpression':
      return parent.operator === '&&' && parent.left === node ? [] : [{ ...flow, node: parent, how: 'sometimes' }];
    case 'ConditionalExpression':
    case 'ChainExpression':
      return 'test' in parent && parent.test === node ? [] : [{ ...flow, node: parent, how: 'sometimes' }];
    case 'VariableDeclarator':
      return intoVariable(flow, parent.id, isFixed(file.variableOf(parent.id)));
    case 'AssignmentExpression':
      return parent.right === node ? intoVariable(flow, parent.left, false) : [];
    case 'ArrayExpression':
      return isList ? [] : [{ ...flow, node: parent, isList: true }];
    case 'CallExpression':
      return intoCall(flow, parent);
    case 'MemberExpression':
      return isList && parent.object === node ? throughMethod(flow, file.parentOf(parent)) : [];
    case 'ReturnStatement':
      return outOfFunction(flow, parent, callers);
    case 'ArrowFunctionExpression':
      return parent.body === node ? outOfFunction(flow, node, callers) : [];
    default:
      return [];
  }
}

/** The expressions that give what the first caller's site has just given. */
export function* usesOf(callers: readonly Caller[]): Generator<Use> {
  const [{ file, site }] = callers;
  const flows: Flow[] = [{ file, node: site, how: 'made', isList: false, depth: 0 }];
  const seen = new Set<Node>([site]);
  for (const flow of flows) {
    if (!flow.isList) yield flow;
    for (const onward of next(flow, callers)) {
      if (!seen.has(onward.node)) flows.push(onward);
      seen.add(onward.node);
    }
  }
}
