import { type DataType, isHeldAsObject, sameType, type SimpleKind, types } from '../../runtime/types.ts';
import type { Expr } from '../ir/expression.ts';
import { type Compute, nullPropagating, type ScalarFunction, type Signature, type Use } from './definition.ts';
import { type Described, type Description, parameterName } from './description.ts';
import { isNumeric, isOpen, isTemporal } from './type-rules.ts';

/** Whether a function that asks for one type takes another. SQL has all of Spark's implicit casts. */
export function takesAs(given: DataType, wanted: DataType, { isSql }: Use): boolean {
  if (isOpen(given) || sameType(given, wanted)) return true;
  if (isNumeric(given) && isNumeric(wanted)) return true;
  if (isTemporal(wanted) && (isTemporal(given) || given.kind === 'string')) return true;
  if (wanted.kind === 'string') return isSql ? !isHeldAsObject(given) : given.kind === 'date';
  return given.kind === 'string' && (wanted.kind === 'binary' || (isSql === true && isNumeric(wanted)));
}

type Params = Readonly<Record<string, SimpleKind>>;

/** The least and the most arguments, by the marks on the parameters' names. */
export function arityOf(params: Description['params']): ScalarFunction['arity'] {
  const names = Object.keys(params);
  const required = names.filter((name) => name === parameterName(name));
  return [required.length, names.some((name) => name.startsWith('...')) ? Infinity : names.length];
}

/** The parts of a definition that follow from a list of parameters of fixed types. */
export function withParams(params: Params): Pick<ScalarFunction, 'takes' | 'arity'> & {
  /** The type for each argument, if they all fit. */
  readonly fit: (args: readonly Expr[], use: Use) => DataType[] | undefined;
} {
  const entries = Object.entries(params);
  return {
    takes: entries.map(([name, kind]) => `${parameterName(name)} (${kind})`).join(', ') || 'no arguments',
    arity: arityOf(params),
    fit(args, use) {
      const wanted = args.map((_, at) => types[entries[Math.min(at, entries.length - 1)][1]]);
      return args.every(({ type }, at) => takesAs(type, wanted[at], use)) ? wanted : undefined;
    },
  };
}

export interface SimpleFunction
  extends Description, Pick<ScalarFunction, 'spell' | 'doubt'>, Pick<Signature, 'throws' | 'volatile'> {
  readonly name: string;
  readonly params: Params;
  readonly returns: SimpleKind | `${SimpleKind}?`;
  readonly emit: Compute;
}

/** A scalar function of fixed types that gives null when an argument is null. Most are. */
export function simple({
  name,
  spell,
  doubt,
  throws,
  volatile,
  emit,
  ...description
}: SimpleFunction): Described<ScalarFunction> {
  const { fit, ...shape } = withParams(description.params);
  const type = types[description.returns.replace('?', '') as SimpleKind];
  return {
    kind: 'scalar',
    name,
    ...shape,
    description,
    spell,
    doubt,
    resolve(args, use) {
      const params = fit(args, use);
      return params && { params, type, throws, volatile, nullable: description.returns.endsWith('?') || undefined };
    },
    emit: nullPropagating(emit),
  };
}
