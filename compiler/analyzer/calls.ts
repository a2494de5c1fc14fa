import { FuseframeError } from '../../runtime/errors.ts';
import { type DataType, sameType, typeName, types } from '../../runtime/types.ts';
import { definitionOf } from '../functions/catalog.ts';
import type { FunctionDefinition, Signature } from '../functions/definition.ts';
import { isCondition } from '../functions/type-rules.ts';
import type { Call, Expr } from '../ir/expression.ts';
import { printExpr } from '../ir/print-expression.ts';
import { widenLiteral } from './literals.ts';

const ARGUMENTS_SHOWN = 6;

function mismatch(
  { name, takes }: FunctionDefinition,
  args: readonly Expr[],
  target: DataType | undefined,
): FuseframeError {
  const shown = args.slice(0, ARGUMENTS_SHOWN).map((arg) => `${printExpr(arg)} (${typeName(arg.type)})`);
  const list = shown.join(shown.length === 2 ? ' and ' : ', ') + (args.length > shown.length ? ', …' : '');
  const message = target
    ? `Cannot ${name} ${list} to ${typeName(target)}.`
    : `Cannot apply ${name} to ${list || 'nothing'}: it takes ${takes}. Convert a column with .cast().`;
  return new FuseframeError('TYPE_MISMATCH', message);
}

/** Checks a function's arguments, and coerces them to the types it takes. */
export function applySignature(
  definition: FunctionDefinition,
  args: readonly Expr[],
  target?: DataType,
): Signature & { readonly args: readonly Expr[] } {
  const signature = definition.resolve(args, target);
  if (!signature) throw mismatch(definition, args, target);
  return { ...signature, args: args.map((arg, at) => coerce(arg, signature.params[at])) };
}

/** A call of a built-in scalar function. */
export function call(name: string, given: readonly Expr[], target?: DataType): Call {
  const { args, type, nullable, throws = false } = applySignature(definitionOf(name, 'scalar'), given, target);
  return { kind: 'call', name, args, type, nullable: nullable ?? args.some((arg) => arg.nullable), throws };
}

/** An expression as the type that the type rules chose for it. */
export function coerce(expr: Expr, type: DataType): Expr {
  if (sameType(expr.type, type)) return expr;
  const widened = expr.kind === 'literal' ? widenLiteral(expr, type) : undefined;
  return widened ?? call(expr.type.kind === 'unknown' ? 'expect' : 'cast', [expr], type);
}

export function asCondition(expr: Expr, step: string): Expr {
  if (isCondition(expr.type)) return coerce(expr, types.boolean);
  throw new FuseframeError(
    'TYPE_MISMATCH',
    `${step} takes a boolean, but ${printExpr(expr)} is of type ${typeName(expr.type)}.`,
  );
}
