import type { Expression } from 'estree';
import { arrayType, type DataType, isNested, type SimpleKind, types } from '../../../runtime/types.ts';
import { constant } from '../../emit/nodes.ts';
import { orNull } from '../../emit/value.ts';
import type { Constant, Expr } from '../../ir/expression.ts';
import { nullPropagating, type ScalarFunction, type Site, type Use } from '../definition.ts';
import type { Described, Description } from '../description.ts';
import { withParams } from '../simple.ts';
import { isOpen } from '../type-rules.ts';

/** Whether a function of strings takes the type. SQL casts to a string whatever is not nested. */
export function isReadAsText(type: DataType, { isSql }: Use): boolean {
  return type.kind === 'string' || isOpen(type) || (isSql === true && !isNested(type));
}

/** Generates the result, which may be JavaScript's null or throw if the function says so. */
type Emit = (args: readonly Expression[], site: Site) => Expression;

export interface TextFunction extends Description, Pick<ScalarFunction, 'spell'> {
  readonly name: string;
  readonly params: Readonly<Record<string, SimpleKind>>;
  readonly returns: SimpleKind | `${SimpleKind}?` | 'string[]';
  /** The values of the optional parameters, which Spark also writes in a column's name. */
  readonly defaults?: readonly Constant[];
  /** As a function, it may also reject a constant argument at once. */
  readonly throws?: boolean | ((args: readonly Expr[]) => boolean);
  readonly emit: Emit;
  /** The form for when every string is binary. A result that is a string is then binary too. */
  readonly ofBytes?: Emit;
}

/** A function of strings, and perhaps of binary, that gives null when an argument is null. */
export function textFunction(definition: TextFunction): Described<ScalarFunction> {
  const { name, spell, defaults = [], throws, emit, ofBytes, ...description } = definition;
  const { fit, ...shape } = withParams(description.params);
  const kinds = Object.values(description.params);
  const mayBeNull = description.returns.endsWith('?');
  const result = types[description.returns.replace(/\?|\[]/, '') as SimpleKind];
  const type = description.returns.endsWith('[]') ? arrayType(result, false) : result;
  const omitted = (count: number): readonly Constant[] => defaults.slice(count - shape.arity[0]);
  const isOfBytes = (args: readonly Expr[]): boolean =>
    ofBytes !== undefined && args.every((arg, at) => kinds[at] !== 'string' || arg.type.kind === 'binary');
  return {
    kind: 'scalar',
    name,
    ...shape,
    description,
    spell: spell ?? ((texts, _, called) => `${called}(${[...texts, ...omitted(texts.length).map(String)].join(', ')})`),
    resolve(args, use) {
      const isBinary = isOfBytes(args);
      const form = (each: DataType): DataType => (isBinary && each.kind === 'string' ? types.binary : each);
      const params = fit(args, { ...use, isSql: isBinary || use.isSql })?.map(form);
      if (!params) return undefined;
      const mayThrow = typeof throws === 'function' ? throws(args) : throws;
      return { params, type: form(type), throws: mayThrow, nullable: mayBeNull || undefined };
    },
    emit: nullPropagating((args, site) => {
      const { block, call, hint } = site;
      const codes = [...args.map(({ code }) => code), ...omitted(args.length).map(constant)];
      const code = (ofBytes && isOfBytes(call.args) ? ofBytes : emit)(codes, site);
      if (mayBeNull) return orNull(block.const(hint, code), call.type);
      return call.throws ? block.const(hint, code) : code;
    }),
  };
}
