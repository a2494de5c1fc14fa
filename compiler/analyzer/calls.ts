import { FuseframeError } from '../../runtime/errors.ts';
import { type DataType, sameType, typeName, types } from '../../runtime/types.ts';
import { definitionOf } from '../functions/catalog.ts';
import type { FunctionDefinition } from '../functions/definition.ts';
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
  given: readonly Expr[],
  { target, mayHaveNoRows = false }: { readonly target?: DataType | undefined; readonly mayHaveNoRows?: boolean },
): Omit<Call, 'kind' | 'name'> {
  const signature = definition.resolve(given, target);
  if (!signature) throw mismatch(definition, given, target);
  const args = given.map((arg, at) => coerce(arg, signature.params[at]));
  const nullable = signature.nullable ?? (mayHaveNoRows || args.some((arg) => arg.nullable));
  return { args, type: signature.type, nullable, throws: signature.throws ?? false };
}

/** A call of a built-in scalar function. */
export function call(name: string, args: readonly Expr[], target?: DataType): Call {
  return { kind: 'call', name, ...applySignature(definitionOf(name, 'scalar'), args, { target }) };
}

/** An expression as the type that the type rules chose for it. */
export function coerce(expr: Expr, type: DataType): Expr {
  if (sameType(expr.type, type)) return expr;
  const widened = expr.kind === 'literal' ? widenLiteral(expr, type) : undefined;
  return widened ?? call(expr.type.kind === 'unknown' ? 'expect' : 'cast', [expr], type);
}

/** The tests that a condition joins with `and`. As in Spark, one that gives null guards the rest as false does. */
export function asPredicates(expr: Expr, step: string): Expr[] {
  if (expr.kind === 'call' && expr.name === 'and') return expr.args.flatMap((arg) => asPredicates(arg, step));
  if (isCondition(expr.type)) return [coerce(expr, types.boolean)];
  throw new FuseframeError(
    'TYPE_MISMATCH',
    `${step} takes a boolean, but ${printExpr(expr)} is of type ${typeName(expr.type)}.`,
  );
}
