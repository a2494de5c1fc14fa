import type { MemberExpression, Node } from 'estree';
import { BOOLEAN, DATE, type JsType, NULL, NUMBER, STRING } from './js-type.ts';

/** A method of a built-in value. A `total` one cannot throw when its arguments are harmless. */
export interface Method {
  readonly result: JsType;
  readonly total: boolean;
}

function methods(...groups: readonly [names: string, result: JsType, total: boolean][]): ReadonlyMap<string, Method> {
  return new Map(groups.flatMap(([names, result, total]) => names.split(' ').map((name) => [name, { result, total }])));
}

const METHODS: Partial<Record<JsType, ReadonlyMap<string, Method>>> = {
  [STRING]: methods(
    ['charAt slice substr substring toLowerCase toUpperCase toString trim trimEnd trimStart', STRING, true],
    ['concat normalize padEnd padStart repeat replace replaceAll toLocaleLowerCase toLocaleUpperCase', STRING, false],
    ['endsWith includes startsWith', BOOLEAN, true],
    ['charCodeAt indexOf lastIndexOf', NUMBER, true],
    ['localeCompare search', NUMBER, false],
    ['at', STRING | NULL, true],
    ['codePointAt', NUMBER | NULL, true],
  ),
  [NUMBER]: methods(['toExponential toFixed toLocaleString toPrecision toString', STRING, false]),
  [DATE]: methods(
    ['getTime getUTCDate getUTCDay getUTCFullYear getUTCHours getUTCMinutes getUTCMonth getUTCSeconds', NUMBER, true],
    ['getDate getDay getFullYear getHours getMinutes getMonth getSeconds', NUMBER, true],
    ['toISOString', STRING, false],
  ),
};

/** The name of a member or a property, where the source spells it out. */
export function staticName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name;
  if (key.type === 'TemplateLiteral' && key.expressions.length === 0) return key.quasis[0].value.cooked ?? undefined;
  const isPlain = key.type === 'Literal' && (typeof key.value === 'string' || typeof key.value === 'number');
  return isPlain ? String(key.value) : undefined;
}

export function memberName(node: MemberExpression): string | undefined {
  return staticName(node.property, node.computed);
}

/** The name after `Math.`, if the node is one of its members. */
export function mathMember(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier') return undefined;
  const { object, property } = node;
  return object.type === 'Identifier' && object.name === 'Math' && Object.hasOwn(Math, property.name)
    ? property.name
    : undefined;
}

/** The method that a member names, where its object can be of only one type. */
export function findMethod(callee: MemberExpression, receiver: JsType): Method | undefined {
  const name = memberName(callee) ?? '';
  if ('regex' in callee.object && name === 'test') return { result: BOOLEAN, total: true };
  return METHODS[receiver & ~NULL]?.get(name);
}

/** Whether the node calls a method that, on a built-in object, changes it. */
export function callsMutator(node: Node): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false;
  return /^(set\w*|add|clear|copyWithin|delete|fill|pop|push|reverse|shift|sort|splice|unshift)$/.test(
    memberName(node.callee) ?? '',
  );
}
