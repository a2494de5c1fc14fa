import type { Expression, Identifier, ObjectExpression, Property, Statement } from 'estree';
import type { Constant } from '../ir/expression.ts';

// The ESTree nodes that a template cannot spell.

export function identifier(name: string): Identifier {
  return { type: 'Identifier', name };
}

function negated(argument: Expression): Expression {
  return { type: 'UnaryExpression', operator: '-', prefix: true, argument };
}

/** The only way in which a user's text enters generated code. */
export function constant(value: Constant): Expression {
  if (typeof value === 'bigint') {
    return value < 0n ? negated(constant(-value)) : { type: 'Literal', value, bigint: value.toString() };
  }
  if (typeof value !== 'number') return { type: 'Literal', value };
  if (value < 0 || Object.is(value, -0)) return negated(constant(-value));
  return Number.isFinite(value) ? { type: 'Literal', value } : identifier(String(value));
}

const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/;

export function member(object: Expression, name: string): Expression {
  const computed = !PLAIN_NAME.test(name);
  const property = computed ? constant(name) : identifier(name);
  return { type: 'MemberExpression', object, property, computed, optional: false };
}

/** An object literal. `__proto__` becomes an ordinary field, and an undefined value leaves its field out. */
export function objectOf(fields: readonly (readonly [string, Expression | undefined])[]): ObjectExpression {
  const properties = fields.flatMap(([name, value]): Property[] => {
    if (!value) return [];
    const computed = name === '__proto__';
    const key = PLAIN_NAME.test(name) && !computed ? identifier(name) : constant(name);
    const shorthand = key.type === 'Identifier' && value.type === 'Identifier' && value.name === name;
    return [{ type: 'Property', kind: 'init', method: false, key, value, computed, shorthand }];
  });
  return { type: 'ObjectExpression', properties };
}

/** Joins the operands that are there with `&&` or `||`. */
export function joined(operator: '&&' | '||', operands: readonly (Expression | undefined)[]): Expression | undefined {
  const present = operands.filter((operand) => operand !== undefined);
  if (present.length === 0) return undefined;
  return present.reduce((left, right) => ({ type: 'LogicalExpression', operator, left, right }));
}

export function not(test: Expression): Expression {
  if (test.type === 'UnaryExpression' && test.operator === '!') return test.argument;
  if (test.type === 'BinaryExpression' && (test.operator === '===' || test.operator === '!==')) {
    return { ...test, operator: test.operator === '===' ? '!==' : '===' };
  }
  return { type: 'UnaryExpression', operator: '!', prefix: true, argument: test };
}

export function breakTo(label: Identifier): Statement {
  return { type: 'BreakStatement', label };
}

export function labelled(label: Identifier, body: Statement): Statement {
  return { type: 'LabeledStatement', label, body };
}

/** Whether repeating the expression costs nothing. */
export function isAtom(code: Expression): boolean {
  if (code.type === 'UnaryExpression') return code.operator === '-' && code.argument.type === 'Literal';
  return code.type === 'Identifier' || (code.type === 'Literal' && !('regex' in code));
}
