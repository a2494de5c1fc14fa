import { type DataType, type Field, structType } from '../../runtime/types.ts';
import { effectOf, worstEffect } from '../ir/expression-tools.ts';
import type { Expr } from '../ir/expression.ts';
import type { Body, Callee, UserFunction } from '../ir/user-function.ts';
import { assess, opaque, unknownEffect } from './assess.ts';
import { alwaysFits, ANY, columnTypeOf, type JsType, jsTypeOfColumn, NULL, OTHER } from './js-type.ts';
import { readFunction } from './read.ts';
import { byParam, type RecordShape, withFieldParams } from './records.ts';
import { typeOfValues } from './result-type.ts';
import { returnedValues } from './returns.ts';
import { tuned } from './tune.ts';
import type { Typing } from './typing.ts';

/** What a function is given in one place. */
export interface Argument {
  readonly type: JsType;
  readonly record?: (RecordShape & { readonly types: readonly JsType[] }) | undefined;
}

/** What a function sees of some columns. */
export function argumentsFor({ acceptsNull }: UserFunction, columns: readonly Omit<Field, 'name'>[]): Argument[] {
  return columns.map(({ type, nullable }) => {
    const mayBeNull = nullable && acceptsNull;
    if (type.kind !== 'struct' || mayBeNull) return { type: jsTypeOfColumn({ type, nullable: mayBeNull }) };
    const record = {
      fields: type.fields.map(({ name }) => name),
      isList: false,
      types: type.fields.map(jsTypeOfColumn),
    };
    return { type: OTHER, record };
  });
}

/** What is known of a function, given its arguments. */
export interface Examined extends Pick<Callee, 'fn' | 'effect' | 'body'> {
  /** Its code and that code's types, even where the code cannot be pasted. */
  readonly read?: { readonly body: Body; readonly typing: Typing } | undefined;
}

/** `adapt` may put the code into a form that means the same to its caller. */
export function examine(fn: UserFunction, args: readonly Argument[], adapt?: (body: Body) => Body): Examined {
  const reading = readFunction(fn.source);
  if (typeof reading === 'string') return { fn, effect: unknownEffect(fn, false), body: opaque(reading) };
  const body = withFieldParams(
    adapt?.(reading.body) ?? reading.body,
    args.map(({ record }) => record),
  );
  const params = byParam(body, args, ({ record }, field) => ({
    type: record?.types[record.fields.indexOf(field)] ?? ANY,
  }));
  const { typing, ...known } = assess(
    fn,
    reading,
    body,
    params.map(({ type }) => type),
    false,
  );
  const pasted = known.body.kind === 'body' ? tuned(known.body, typing, known.effect === 'none') : known.body;
  return { fn, effect: known.effect, body: pasted, read: { body, typing } };
}

/** A struct that is made for a call needs only the fields that all these functions read of that argument. */
export function withFieldsRead(arg: Expr, readers: readonly (readonly [Examined, position: number])[]): Expr {
  const lists = readers.map(([{ read }, at]) => read?.body.fieldsOf?.at(at));
  if (arg.kind !== 'call' || arg.name !== 'struct' || arg.type.kind !== 'struct' || lists.includes(undefined))
    return arg;
  const { fields } = arg.type;
  const isKept = (_: unknown, at: number): boolean =>
    lists.some((list) => list?.includes(fields[at].name)) || effectOf(arg.args[at]) === 'volatile';
  return { ...arg, args: arg.args.filter(isKept), type: structType(fields.filter(isKept)) };
}

/** How a function is called for a value, and the type of that value. */
export function typedCallee({ fn, effect, body, read }: Examined): { callee: Callee; type: DataType } {
  const returned = read?.typing.result() ?? ANY;
  const shown =
    fn.returns ?? (read ? typeOfValues(returnedValues(read.body.code), read.typing).type : columnTypeOf(ANY));
  const type = shown.kind === 'unknown' && !fn.returns ? (fn.checked?.type ?? shown) : shown;
  const fits = alwaysFits(returned, type);
  return {
    type,
    callee: {
      fn,
      fields: undefined,
      result: fits ? 'trusted' : 'checked',
      mayReturnNull: (returned & NULL) !== 0,
      effect: worstEffect([effect, fits ? 'none' : 'throws']),
      body,
      inlined: false,
    },
  };
}
