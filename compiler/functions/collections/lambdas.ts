import type { Expression, Identifier } from 'estree';
import type { ArrayType, Field } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { elementValue } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import { PARAMETER_TEXT } from '../../ir/lambdas.ts';

// What the functions that take lambdas have in common.

export function elementField(name: string, { element, containsNull }: ArrayType): Field {
  return { name, type: element, nullable: containsNull };
}

export function lambdaText(body: string, count: number): string {
  return `lambdafunction(${body}${`, ${PARAMETER_TEXT}`.repeat(count)})`;
}

/** The text of a lambda is that of its body. */
export function spellWithLambdas(texts: readonly string[], args: readonly Expr[], name: string): string {
  const spelled = texts.map((text, at) => {
    const arg = args.at(at);
    return arg?.kind === 'lambda' ? lambdaText(text, arg.params.length) : text;
  });
  return `${name}(${spelled.join(', ')})`;
}

/** Generates a loop from 0 up to a length. */
export function eachIndex(block: Block, length: Expression, fill: (block: Block, index: Identifier) => void): void {
  const index = block.program.names.fresh('at');
  const body = block.nested((inner) => fill(inner, index));
  block.add`for (let ${index} = 0; ${index} < ${length}; ${index}++) { ${body} }`;
}

/** Generates a loop over an array's elements. */
export function eachElement(
  block: Block,
  { type, code }: Value,
  fill: (block: Block, element: Value, index: Identifier) => void,
): void {
  const { element, containsNull } = type as ArrayType;
  eachIndex(block, js`${code}.length`, (inner, index) =>
    fill(inner, elementValue(inner, js`${code}[${index}]`, element, containsNull), index),
  );
}
