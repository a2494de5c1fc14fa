import type { Expression, Identifier, Node, Pattern, Statement, VariableDeclarator } from 'estree';
import { identifier, member, objectOf } from '../emit/nodes.ts';
import { contains, isFunction, namesIn, rewrite } from '../emit/tree.ts';
import type { Body, Code } from '../ir/user-function.ts';
import { memberName, staticName } from './methods.ts';
import { alwaysLeaves, literalEntries, outcomes, returnedExpressions } from './returns.ts';
import { boundMembers } from './writes.ts';

// A record is an object or a list that is made for one call, and whose fields are known: a struct, or an aggregate's
// state. Where a function only names its fields, each can be a variable, and the record need not exist.

export interface RecordShape {
  readonly fields: readonly string[];
  readonly isList: boolean;
}

/** Each variable that a pattern takes from a record, unless it does more than name fields. */
function takenBy(pattern: Pattern, { fields, isList }: RecordShape): [field: string, target: Identifier][] | undefined {
  const parts: [string | undefined, Node][] | undefined =
    pattern.type === 'ObjectPattern'
      ? pattern.properties.map((part) =>
          part.type === 'Property' ? [staticName(part.key, part.computed), part.value] : [undefined, part],
        )
      : pattern.type === 'ArrayPattern' && isList
        ? pattern.elements.flatMap((part, at): [string, Node][] => (part ? [[String(at), part]] : []))
        : undefined;
  const isPlain = parts?.every(([field = '', target]) => fields.includes(field) && target.type === 'Identifier');
  return isPlain ? (parts as [string, Identifier][]) : undefined;
}

interface Opened {
  readonly code: Code;
  readonly taken: readonly (readonly [field: string, variable: Identifier])[];
}

function openVariable(code: Code, name: string, shape: RecordShape): Opened | undefined {
  const taken = new Map<string, Identifier>();
  const variable = (field: string): Identifier => {
    if (!taken.has(field)) taken.set(field, identifier(`${field}#${name.replace('#', '_')}`));
    return taken.get(field) as Identifier;
  };
  const isRecord = (node: Node | null | undefined): boolean => node?.type === 'Identifier' && node.name === name;
  const bound = boundMembers(code);
  const open = (node: Node): Node | undefined => {
    if (node.type === 'MemberExpression' && isRecord(node.object) && !bound.has(node)) {
      const field = memberName(node);
      return field !== undefined && shape.fields.includes(field) ? variable(field) : undefined;
    }
    if (node.type !== 'VariableDeclaration') return undefined;
    const declarations = node.declarations.flatMap((part): VariableDeclarator[] => {
      const named = isRecord(part.init) ? takenBy(part.id, shape) : undefined;
      return named?.length
        ? named.map(([field, id]) => ({ ...part, id, init: variable(field) }))
        : [rewrite(part, open)];
    });
    return { ...node, declarations };
  };
  const opened = rewrite(code, open);
  return namesIn([opened]).has(name) ? undefined : { code: opened, taken: [...taken] };
}

/** The body with a parameter for each field that it uses, for those records that it does not use as a whole. */
export function withFieldParams(body: Body, shapes: readonly (RecordShape | undefined)[]): Body {
  // A default could read a record, and a rest parameter takes whole ones.
  if (shapes.every((shape) => !shape) || body.params.some(({ type }) => /^(AssignmentPattern|RestElement)$/.test(type)))
    return body;
  let { code } = body;
  const opened = body.params.map((param, at): Opened['taken'] | undefined => {
    const shape = shapes.at(at);
    if (!shape || param.type !== 'Identifier') return shape && takenBy(param, shape);
    const isInPattern = namesIn(body.params.filter((other) => other !== param)).has(param.name);
    const result = isInPattern ? undefined : openVariable(code, param.name, shape);
    code = result?.code ?? code;
    return result?.taken;
  });
  return {
    kind: 'body',
    params: body.params.flatMap((param, at) => opened[at]?.map(([, variable]) => variable) ?? [param]),
    code,
    fieldsOf: shapes.map((shape, at) => (at < opened.length ? opened[at]?.map(([field]) => field) : shape && [])),
  };
}

/** One item for each of a body's parameters, from one for each argument. */
export function byParam<Item>(
  { fieldsOf }: Body,
  args: readonly Item[],
  fieldOf: (record: Item, field: string) => Item,
): readonly Item[] {
  return args.flatMap((arg, at) => fieldsOf?.at(at)?.map((field) => fieldOf(arg, field)) ?? [arg]);
}

/** The code with a return where it would end without a value. */
function returningByDefault(code: Code, value: Expression): Code {
  if (code.type !== 'BlockStatement') return code;
  const last: Statement[] = alwaysLeaves(code) ? [] : [{ type: 'ReturnStatement', argument: value }];
  const filled = rewrite(code, (node) =>
    isFunction(node)
      ? node
      : node.type === 'ReturnStatement' && !node.argument
        ? { ...node, argument: { ...value } }
        : undefined,
  );
  return { ...filled, body: [...filled.body, ...last] };
}

/**
 * The body with every record that it returns spelt out as an object literal with just the shape's fields, or undefined
 * if it may return anything else. Its first `count` parameters are such records. To return nothing is to return the first.
 */
export function returningRecords(body: Body, shape: RecordShape, count: number): Body | undefined {
  // A `finally` could change a record after its fields were read.
  if (contains(body.code, (node) => node.type === 'TryStatement' && Boolean(node.finalizer))) return undefined;
  const records = body.params.slice(0, count);
  const first = records.at(0);
  const code = first?.type === 'Identifier' ? returningByDefault(body.code, { ...first }) : body.code;
  if (code.type === 'BlockStatement' && !alwaysLeaves(code)) return undefined;
  const entriesOf = (node: Node): [string, Expression][] | undefined =>
    node.type === 'Identifier' && records.some((record) => record.type === 'Identifier' && record.name === node.name)
      ? shape.fields.map((field) => [field, member(node, field)])
      : undefined;
  const spelt = new Map<Node, Expression>();
  for (const outcome of returnedExpressions(code).flatMap(outcomes)) {
    const isOwnKind = outcome.type === (shape.isList ? 'ArrayExpression' : 'ObjectExpression');
    const entries =
      entriesOf(outcome) ?? (isOwnKind ? literalEntries(outcome, shape.isList ? undefined : entriesOf) : undefined);
    const names = new Set(entries?.map(([name]) => name));
    if (!entries || names.size !== shape.fields.length || !shape.fields.every((field) => names.has(field)))
      return undefined;
    spelt.set(outcome, objectOf(entries));
  }
  return { ...body, code: rewrite(code, (node) => spelt.get(node)) };
}
