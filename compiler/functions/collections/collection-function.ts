import type { Expression } from 'estree';
import {
  arrayType,
  type ArrayType,
  containsKind,
  type DataType,
  isHeldAsObject,
  isHeldAsString,
  mapType,
  type MapType,
  types,
} from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { anyNull, type Value } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import type { Compute, ScalarFunction, Signature, Use } from '../definition.ts';
import type { Described, Description } from '../description.ts';
import { arityOf } from '../simple.ts';
import { commonType, fitsInt, isIntegral, isOpen } from '../type-rules.ts';

// What the functions of arrays and maps have in common.

/** The parts of a source's objects may well be of one type, so they are not marked as mixed. */
function partOfOpen({ kind }: DataType): DataType {
  return kind === 'null' ? types.null : types.unknown;
}

/** The type as an array. A bare null is one of nulls, and an `unknown` value must turn out to be one. */
export function asArray(type: DataType): ArrayType | undefined {
  return type.kind === 'array' ? type : isOpen(type) ? arrayType(partOfOpen(type)) : undefined;
}

/** The same for a map. */
export function asMap(type: DataType): MapType | undefined {
  return type.kind === 'map' ? type : isOpen(type) ? mapType(partOfOpen(type), partOfOpen(type)) : undefined;
}

/** Whether it serves as a position or a count. Spark does not narrow one, but the DSL's whole numbers are longs. */
export function isCount(type: DataType, { isSql }: Use): boolean {
  return isOpen(type) || (isSql ? fitsInt(type) : isIntegral(type));
}

/** The type that holds all these, where nothing may become text. */
export function widerType(list: readonly DataType[], { isSql }: Use): DataType | undefined {
  const type = commonType(list, isSql);
  const hasText = (each: DataType): boolean => containsKind(each, 'string') || containsKind(each, 'null');
  return isSql && type && containsKind(type, 'string') && !list.every(hasText) ? undefined : type;
}

/** Whether the runtime must compare the elements of an array by what they hold. */
export function byContent(array: Value): boolean {
  return isHeldAsObject((array.type as ArrayType).element);
}

/** The runtime's order for the elements of an array. */
export function orderOf(array: Value): Expression {
  const { element } = array.type as ArrayType;
  if (isHeldAsObject(element)) return js`compareUnknown`;
  return isHeldAsString(element) ? js`compareStrings` : js`compareDoubles`;
}

export interface CollectionFunction
  extends Description, Pick<ScalarFunction, 'name' | 'takes' | 'spell' | 'lambdas' | 'namesFields'> {
  /** A parameter that is undefined does not fit. */
  readonly resolve: (
    args: readonly Expr[],
    use: Use,
  ) => (Omit<Signature, 'params'> & { readonly params: readonly (DataType | undefined)[] }) | false | undefined;
  /** The positions of the arguments that give null if they are, and that `emit` is given. By default, all values. */
  readonly strict?: readonly number[];
  /** It may return code that throws, if the signature says so. */
  readonly emit: Compute;
}

export function collectionFunction(definition: CollectionFunction): Described<ScalarFunction> {
  const { name, takes, spell, lambdas, namesFields, resolve, strict, emit, ...description } = definition;
  const positions = (args: readonly Expr[]): readonly number[] => strict ?? [...args.slice(0, lambdas?.from).keys()];
  return {
    kind: 'scalar',
    name,
    takes,
    arity: arityOf(description.params),
    spell,
    lambdas,
    namesFields,
    description,
    resolve(args, use) {
      const signature = resolve(args, use);
      if (!signature || signature.params.includes(undefined)) return undefined;
      return {
        ...signature,
        params: signature.params.map((type) => type ?? types.null),
        nullable:
          signature.nullable === true || ((strict ?? lambdas) && positions(args).some((at) => args[at].nullable)),
        // Comparing `unknown` values can throw.
        throws: signature.throws === true || args.some(({ type }) => containsKind(type, 'unknown')),
      };
    },
    emit(site) {
      const { call, hint } = site;
      const { type } = call;
      const args = positions(call.args).map((at) => site.argument(at));
      return site.block.unlessNull(hint, type, anyNull(args), (block) => {
        const present = args.map((arg) => ({ ...arg, isNull: undefined }));
        const result = emit(present, { ...site, block });
        return 'code' in result ? { ...result, type } : { type, code: call.throws ? block.atom(hint, result) : result };
      });
    },
  };
}
