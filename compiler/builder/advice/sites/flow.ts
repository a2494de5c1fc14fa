import type { AssignmentExpression, CallExpression, Function as FunctionNode, Node } from 'estree';
import { contains, isFunction } from '../../../emit/tree.ts';
import { CASTS, nameNode, nameOf, type Site, type SourceFile } from './source-file.ts';
import { functionNamed, isFixed, isOptional, isProbed, readsOf } from './variables.ts';

// Follows a value from the call that made it: through variables, out of helpers, into the file's own functions, and by
// way of an array into `reduce`. Wherever it cannot tell, it stops.

/** A frame of the stack, in its source. */
export interface Caller {
  readonly file: SourceFile;
  readonly site: Site;
}

/** The frame so many calls up. Its file is read only when it is asked for. */
type Callers = (depth: number) => Caller | undefined;

/** An expression that has given an object of ours. */
export interface Use {
  readonly file: SourceFile;
  readonly node: Node;
  /** `made` where it is made, `always` where it is passed on whatever happens, and else `sometimes`. */
  readonly how: 'made' | 'always' | 'sometimes';
}

interface Flow extends Use {
  /** Whether the node is an array with the value in it. */
  readonly isList: boolean;
  /** The frame in which it is, where that is known. */
  readonly depth: number | undefined;
}

const passedOn = ({ how }: Flow, isAlways: boolean): Use['how'] =>
  isAlways && how !== 'sometimes' ? 'always' : 'sometimes';

/** Code that asks what a variable holds may have another branch for ours. */
function intoVariable(flow: Flow, name: Node | undefined, isAlways: boolean): Flow[] {
  const reads = readsOf(flow.file, name);
  if (!flow.isList && reads.some((read) => isProbed(flow.file, read))) return [];
  return reads.map((node) => ({ ...flow, node, how: passedOn(flow, isAlways) }));
}

/** Whether a loop or a function, within a variable's scope, can run a node again. */
function isRepeated(file: SourceFile, node: Node, scope: Node | undefined): boolean {
  const parent = file.parentOf(node);
  if (!parent || parent === scope) return false;
  return isFunction(parent) || /^(For|While|DoWhile)/.test(parent.type) || isRepeated(file, parent, scope);
}

/** In `flag = flag && column`, the `flag` that is read is not yet the column. */
function throughAssignment(flow: Flow, write: AssignmentExpression): Flow[] {
  const flows = intoVariable(flow, write.left, false);
  if (isRepeated(flow.file, write, flow.file.variableOf(write.left)?.scope.block)) return flows;
  return flows.filter(({ node }) => (node.range?.[0] ?? 0) >= (write.range?.[1] ?? 0));
}

/** A list may have gaps, which any reducer but `(a, b) => a || b` may be there to skip. */
function intoReducer(flow: Flow, call: CallExpression, params: readonly number[]): Flow[] {
  const fn = nameOf(call) === 'reduce' ? functionNamed(flow.file, call.arguments.at(0)) : undefined;
  const only = fn?.body.type === 'BlockStatement' ? fn.body.body.at(0) : fn?.body;
  const result = only?.type === 'ReturnStatement' ? only.argument : only;
  const isOr = result?.type === 'LogicalExpression' && result.operator === '||';
  return params
    .flatMap((at) => intoVariable({ ...flow, isList: false, depth: undefined }, fn?.params[at], at === 0))
    .map((use) => (isOr && result.left === use.node ? use : { ...use, how: 'sometimes' }));
}

function intoCall(flow: Flow, call: CallExpression): Flow[] {
  const { file, node } = flow;
  const at = call.arguments.findIndex((arg) => arg === node || arg.type === 'SpreadElement');
  if (at < 0 || call.arguments[at] !== node) return [];
  if (call.callee.type !== 'MemberExpression')
    return intoVariable({ ...flow, depth: undefined }, functionNamed(file, call.callee)?.params[at], false);
  if (flow.isList) return [];
  if (nameOf(call) === 'push') return intoVariable({ ...flow, isList: true }, call.callee.object, true);
  return intoReducer(flow, call, [0]);
}

function throughMethod(flow: Flow, call: Node | undefined): Flow[] {
  if (call?.type !== 'CallExpression' || call.callee !== flow.file.parentOf(flow.node)) return [];
  if (/^(filter|slice|concat)$/.test(nameOf(call))) return [{ ...flow, node: call }];
  return intoReducer(flow, call, call.arguments.length === 1 ? [0, 1] : [1]);
}

function declaredName(file: SourceFile, fn: FunctionNode): Node | null | undefined {
  const parent = file.parentOf(fn);
  if (parent?.type === 'VariableDeclarator') return parent.id;
  return parent && 'key' in parent ? parent.key : 'id' in fn ? fn.id : undefined;
}

function isOnlyExit({ body }: FunctionNode, exit: Node): boolean {
  if (body.type !== 'BlockStatement') return true;
  return body.body.at(-1) === exit && !contains(body, (node) => node.type === 'ReturnStatement' && node !== exit);
}

function outOfFunction(flow: Flow, exit: Node, callerAt: Callers): Flow[] {
  const { file, depth } = flow;
  const fn = file.functionAround(exit) as FunctionNode | undefined;
  if (!fn || fn.async || fn.generator) return [];
  const isAlways = isOnlyExit(fn, exit) && !isOptional(fn);
  const taker = file.parentOf(fn);
  if (taker?.type === 'CallExpression' && !flow.isList) {
    if (nameOf(taker) === 'reduce') return intoReducer({ ...flow, how: 'sometimes' }, taker, [0]);
    if (nameOf(taker) === 'map')
      return [{ file, node: taker, how: passedOn(flow, isAlways), isList: true, depth: undefined }];
  }
  const own = depth === undefined ? undefined : callerAt(depth);
  if (depth === undefined || !own || file.functionAround(own.site) !== fn) return [];
  const caller = callerAt(depth + 1);
  if (caller?.site.type !== 'CallExpression') return [];
  // Another name may stand for any function, and Bun leaves the frames of tail calls out.
  const name = declaredName(file, fn);
  const variable = caller.file.variableOf(nameNode(caller.site) ?? caller.site);
  const isSame =
    name?.type === 'Identifier' &&
    name.name === nameOf(caller.site) &&
    isFixed(caller.file, variable) &&
    (variable.defs[0].type === 'ImportBinding' || variable === file.variableOf(name));
  return [{ ...flow, file: caller.file, node: caller.site, how: passedOn(flow, isAlways && isSame), depth: depth + 1 }];
}

function next(flow: Flow, callerAt: Callers): Flow[] {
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
      return intoVariable(flow, parent.id, isFixed(file, file.variableOf(parent.id)));
    case 'AssignmentExpression':
      return parent.right === node ? throughAssignment(flow, parent) : [];
    case 'ForOfStatement':
      return isList && parent.left.type === 'VariableDeclaration'
        ? intoVariable({ ...flow, isList: false }, parent.left.declarations[0].id, false)
        : [];
    case 'ArrayExpression':
      return isList ? [] : [{ ...flow, node: parent, isList: true }];
    case 'CallExpression':
      return intoCall(flow, parent);
    case 'MemberExpression':
      return isList && parent.object === node ? throughMethod(flow, file.parentOf(parent)) : [];
    case 'ReturnStatement':
      return outOfFunction(flow, parent, callerAt);
    case 'ArrowFunctionExpression':
      return parent.body === node ? outOfFunction(flow, node, callerAt) : [];
    default:
      return [];
  }
}

/** The expressions that give what the innermost frame's site has just given, starting with that. */
export function usesOf(first: Use, callerAt: Callers): Use[] {
  const flows: Flow[] = [{ ...first, isList: false, depth: 0 }];
  const seen = new Set<Node>([first.node]);
  for (const flow of flows)
    for (const onward of next(flow, callerAt)) {
      if (!seen.has(onward.node)) flows.push(onward);
      seen.add(onward.node);
    }
  return flows.filter(({ isList }) => !isList);
}
