import { ts } from 'ts-morph';
import { arrayType, type DataType, type Field, types } from '../../../runtime/types.ts';
import type { CheckedResult } from '../../ir/user-function.ts';
import { type Site, spanOf } from '../source/module.ts';
import type { UserProject } from '../source/project.ts';
import { keyOrder } from './column-order.ts';

const NULLISH = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Never;

const SCALARS: readonly (readonly [ts.TypeFlags, DataType])[] = [
  [ts.TypeFlags.NumberLike, types.double],
  [ts.TypeFlags.StringLike, types.string],
  [ts.TypeFlags.BooleanLike, types.boolean],
  [ts.TypeFlags.BigIntLike, types.int64],
];

/** The members of a union, but for null and undefined. */
function presentTypes(type: ts.Type): ts.Type[] {
  return (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & NULLISH));
}

function soleScalar(type: ts.Type): DataType | undefined {
  if (type.isIntersection()) return type.types.map(soleScalar).find(Boolean);
  return type.getSymbol()?.name === 'Date' ? types.timestamp : SCALARS.find(([flags]) => type.flags & flags)?.[1];
}

/** The one column type that holds all the values of these types, if there is one. */
export function scalarOf(...all: readonly ts.Type[]): DataType | undefined {
  const found = new Set(all.flatMap(presentTypes).map(soleScalar));
  return found.size === 1 ? [...found][0] : undefined;
}

/** The items of arrays, generators and the like. */
function itemTypes(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] | undefined {
  const isIterable = /^(Generator|Iterable|IterableIterator|Set|ReadonlySet)$/.test(type.getSymbol()?.name ?? '');
  if (!isIterable && !checker.isArrayType(type) && !checker.isTupleType(type)) return undefined;
  return checker.getTypeArguments(type as ts.TypeReference).slice(0, isIterable ? 1 : undefined);
}

function columnType(checker: ts.TypeChecker, type: ts.Type): DataType | undefined {
  const present = presentTypes(type);
  if (!present.every((each) => checker.isArrayType(each))) return scalarOf(type);
  const element = scalarOf(...present.flatMap((each) => itemTypes(checker, each) ?? []));
  return element && arrayType(element);
}

function fieldsOf(checker: ts.TypeChecker, type: ts.Type): Field[] | undefined {
  const rows = presentTypes(type).flatMap((each) => (itemTypes(checker, each) ?? [each]).flatMap(presentTypes));
  if (rows.some((row) => !(row.flags & ts.TypeFlags.StructuredType) || row.getStringIndexType())) return undefined;
  const properties = rows.flatMap((row) => row.getProperties()).filter(({ flags }) => flags & ts.SymbolFlags.Property);
  const fields = [...new Set(properties.map(({ name }) => name))].map((name) => {
    const values = properties.filter((each) => each.name === name).map((each) => checker.getTypeOfSymbol(each));
    // TypeScript takes a missing key of a record or an array for a value, so no type rules out null.
    return { name, type: scalarOf(...values) ?? types.unknown, nullable: true };
  });
  return fields.length > 0 ? fields : undefined;
}

/** What the type checker says of a function's result. It is asked only if the compiler wants to know. */
export function checkedResult(project: UserProject, { node, item: { module } }: Site): CheckedResult {
  const ask = <Answer>(
    question: (checker: ts.TypeChecker, type: ts.Type, declaration: ts.SignatureDeclaration) => Answer,
  ): Answer | undefined => {
    const declaration = project.nodeAt(module.originOf(spanOf(node.params.at(0) ?? node)), ts.isFunctionLike);
    const signature = declaration && project.checker.getSignatureFromDeclaration(declaration);
    return signature && question(project.checker, signature.getReturnType(), declaration);
  };
  return {
    get type() {
      return ask(columnType);
    },
    get fields() {
      return ask(fieldsOf);
    },
    keyOrder: (input) => ask((checker, _, declaration) => keyOrder(declaration, input, checker)) ?? [],
  };
}
