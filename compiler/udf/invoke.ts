import type { Expression, Identifier, Statement } from 'estree';
import { containsKind, type DataType, type StructType } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { fromJs, type Incoming, structFromJs, toJs } from '../emit/javascript-values.ts';
import { valueUnlessNull } from '../emit/nested.ts';
import { constant, identifier, not, objectOf } from '../emit/nodes.ts';
import { js, statements } from '../emit/template.ts';
import { anyNull, orNull, type Value } from '../emit/value.ts';
import type { UserCall } from '../ir/expression.ts';
import { type Callee, PARAMETER } from '../ir/user-function.ts';
import { columnTypeFor, passedColumn } from './column-functions.ts';
import { type OnValue, Pasted } from './paste.ts';
import { isNullish, literalEntries, returnedValues } from './returns.ts';

/** One call of a user's function, being generated. */
export class Invocation {
  readonly #callee: Callee;
  readonly #args: readonly Expression[];

  /** `args` are JavaScript values, and free to repeat. For a row callback they are its fields. */
  constructor(callee: Callee, args: readonly Expression[]) {
    this.#callee = callee;
    this.#args = args;
  }

  get #passed(): readonly Expression[] {
    const { fields } = this.#callee;
    return fields ? [objectOf(fields.map((field, at) => [field, this.#args[at]]))] : this.#args;
  }

  /** The function's code with its arguments, if it is inlined. */
  pasted(block: Block): Pasted | undefined {
    const { fn, body, inlined } = this.#callee;
    return inlined && body.kind === 'body' ? new Pasted(block, fn, body, this.#args) : undefined;
  }

  /** A call from the query's own loop, where V8 can inline it in turn. */
  called({ program }: Block): Expression {
    return js`${program.binding(this.#callee.fn)}(${this.#passed})`;
  }

  /** The error for what the function threw. */
  failure(error: Expression): Expression {
    return js`functionFailed(${error}, ${this.#callee.fn.name}, [${this.#passed}])`;
  }

  /** Generates the call, with `onReturn` deciding what becomes of its result. A `try` costs nothing until it catches. */
  run(block: Block, onReturn: OnValue): void {
    const body = block.nested((inner) => {
      const code = this.pasted(inner);
      if (code) code.run(onReturn);
      else inner.body.push(...onReturn(this.called(inner)));
    });
    const error = block.program.names.fresh('error');
    block.add`try { ${body} } catch (${error}) { throw ${this.failure(error)}; }`;
  }

  /** Generates the call, and returns its result as it is. */
  result(block: Block, hint: string): Identifier {
    const total = this.#callee.effect === 'none' ? this.pasted(block) : undefined;
    if (total) return total.value(hint);
    const result = block.let(hint, identifier('undefined'));
    this.run(block, (value) => statements`${result} = ${value};`);
    return result;
  }

  /** Generates a call that returns literals with these fields, or else nothing, and sets variables in place of building them. */
  fields(block: Block, names: readonly string[]): { values: Identifier[]; isPresent: Identifier } {
    const values = names.map((name) => block.let(`raw ${name}`, constant(null)));
    const isPresent = block.let('is present', constant(true));
    this.run(block, (result) => assignFields(result, names, values, isPresent));
    return { values, isPresent };
  }

  /** Generates the call, and returns its result as a value of a column. */
  value(block: Block, type: DataType, hint: string): Value {
    const { fn, body, inlined, result: trust, mayReturnNull: nullable } = this.#callee;
    const isPasted = inlined && body.kind === 'body';
    const place = isPasted && trust === 'trusted' ? undefined : [`the result of ${fn.name}`];
    const incoming: Incoming = { hint, type, nullable, place };
    if (
      isPasted &&
      type.kind === 'struct' &&
      returnedValues(body.code).every((each) => isNullish(each) || spells(each, type))
    ) {
      const { values, isPresent } = this.fields(
        block,
        type.fields.map(({ name }) => name),
      );
      return structFromJs(block, incoming, nullable ? not(isPresent) : undefined, () => values);
    }
    const result = this.result(block, hint);
    const mayBeDeferred = trust === 'truthy' ? !isPasted || fn.capture.size > 0 : containsKind(type, 'unknown');
    if (mayBeDeferred && this.#callee.effect !== 'none')
      block.add`if (typeof ${result} === 'object') refuseDeferred(${result}, ${fn.name});`;
    return trust === 'truthy' ? { type, code: js`!!${result}` } : fromJs(block, result, incoming);
  }
}

/** Whether an expression is a literal for a struct: an object, or a list of the right length. */
export function spells(node: Expression, { fields }: StructType): boolean {
  const entries = literalEntries(node);
  return entries !== undefined && (node.type === 'ObjectExpression' || entries.length === fields.length);
}

export function evaluate(expression: Expression): Statement {
  return { type: 'ExpressionStatement', expression };
}

/** Sets a variable for each field of a literal, in the order in which the literal would compute them. */
export function assignFields(
  result: Expression,
  names: readonly string[],
  targets: readonly Expression[],
  isPresent?: Expression,
): Statement[] {
  const assign = (inner: Expression): Statement[] => assignFields(inner, names, targets, isPresent);
  if (result.type === 'ConditionalExpression') {
    return statements`if (${result.test}) { ${assign(result.consequent)} } else { ${assign(result.alternate)} }`;
  }
  if (result.type === 'SequenceExpression') {
    return result.expressions.flatMap((part, at) =>
      at === result.expressions.length - 1 ? assign(part) : [evaluate(part)],
    );
  }
  const entries = literalEntries(result);
  const mark = isPresent ? statements`${isPresent} = ${entries !== undefined};` : [];
  if (!entries) return mark;
  const missing = new Set(targets);
  const given = entries.flatMap(([name, value]) => {
    const at = result.type === 'ArrayExpression' ? Number(name) : names.indexOf(name);
    if (at < 0) return [evaluate(value)];
    missing.delete(targets[at]);
    return statements`${targets[at]} = ${value};`;
  });
  return [...given, ...[...missing].flatMap((target) => statements`${target} = null;`), ...mark];
}

/** Generates a function's own code unless an argument is null and the function takes no nulls. */
export function nullGuard(
  { fields, fn }: Callee,
  args: readonly Value[],
): { isSkipped: Expression | undefined; passed: Expression[] } {
  const skipsNulls = !fields && !fn.acceptsNull;
  return {
    isSkipped: skipsNulls ? anyNull(args) : undefined,
    passed: args.map((arg) => toJs(skipsNulls ? { ...arg, isNull: undefined } : arg)),
  };
}

/** A `batchUdf` that has no step of its own is given one row at a time. */
function callWithOneRow(
  block: Block,
  { callee, type, args }: UserCall,
  passed: readonly Expression[],
  hint: string,
): Value {
  const { fn } = callee;
  const columns = args.map(({ type: given }, at) =>
    passedColumn(js`${columnTypeFor(given, fn)}.of(${passed[at]})`, given, fn),
  );
  const column = new Invocation(callee, columns).result(block, `${hint} column`);
  const place = [`the result of ${fn.name}`];
  return fromJs(block, js`resultColumn(${column}, 1, ${fn.name})[0]`, { hint, type, nullable: true, place });
}

function parameterValue({ loop, program }: Block, { callee: { fn }, type, nullable }: UserCall): Value {
  const code = loop.once(fn, () => loop.local(fn.name, program.binding(fn, PARAMETER)));
  return nullable ? orNull(code, type) : { type, code };
}

export function callUserFunction(block: Block, call: UserCall, args: readonly Value[], hint: string): Value {
  const { callee, type } = call;
  if (callee.result === 'held') return parameterValue(block, call);
  const { isSkipped, passed } = nullGuard(callee, args);
  const compute = (present: Block): Value =>
    callee.changesColumns
      ? callWithOneRow(present, call, passed, hint)
      : new Invocation(callee, passed).value(present, type, hint);
  return valueUnlessNull(block, hint, type, isSkipped, compute);
}
