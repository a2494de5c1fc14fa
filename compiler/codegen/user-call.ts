import type { Expression, Identifier } from 'estree';
import type { Block } from '../emit/block.ts';
import { fromJs, toJs } from '../emit/javascript-values.ts';
import { objectOf } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import { anyNull, type Value } from '../emit/value.ts';
import type { UserCall } from '../ir/expression.ts';
import type { Callee } from '../ir/user-function.ts';
import { Pasted } from './paste.ts';

/** The function's code with its arguments, if it is inlined. */
export function pasted(block: Block, { fn, body, inlined }: Callee, args: readonly Value[]): Pasted | undefined {
  return inlined && body.kind === 'body' ? new Pasted(block, fn, body, args.map(toJs)) : undefined;
}

/** A call from the query's own loop, where V8 can inline it in turn. */
export function called(block: Block, { fn, fields }: Callee, args: readonly Value[], hint: string): Identifier {
  const values = args.map(toJs);
  const passed: Expression[] = fields ? [objectOf(fields.map((field, at) => [field, values[at]]))] : values;
  return block.const(hint, js`${block.program.binding(fn)}(${passed})`);
}

export function callUserFunction(
  block: Block,
  { callee, type }: UserCall,
  args: readonly Value[],
  hint: string,
): Value {
  const skipsNulls = !callee.fields && !callee.fn.acceptsNull;
  const passed = skipsNulls ? args.map((arg) => ({ ...arg, isNull: undefined })) : args;
  return block.unlessNull(hint, type, skipsNulls ? anyNull(args) : undefined, (present) => {
    const code = pasted(present, callee, passed);
    const result = code?.value(hint) ?? called(present, callee, passed, hint);
    if (!code && (callee.result === 'truthy' || type.kind === 'unknown')) {
      present.add`if (typeof ${result} === 'object') refuseDeferred(${result}, ${callee.fn.name});`;
    }
    if (callee.result === 'truthy') return { type, code: js`!!${result}` };
    const place = code && callee.result === 'trusted' ? undefined : [`the result of ${callee.fn.name}`];
    return fromJs(present, result, { hint, type, nullable: callee.mayReturnNull, place });
  });
}
