import type { Expression } from 'estree';
import { FuseframeError } from '../../runtime/errors.ts';
import { js } from '../emit/template.ts';
import type { Expr } from '../ir/expression.ts';
import { constantText, isFoldable } from './constant-arguments.ts';
import type { Site } from './definition.ts';

// Patterns and formats, which are compiled before they are applied.

/** A runtime function that turns a pattern or a format into what applies it, and the code that names that function. */
export interface Preparation {
  readonly run: (text: string) => unknown;
  readonly code: Expression;
}

function succeeds({ run }: Preparation, text: string): boolean {
  try {
    run(text);
    return true;
  } catch (error) {
    if (error instanceof FuseframeError) return false;
    throw error;
  }
}

/** What is prepared from an argument: once if it is constant, and otherwise through a cache. A fault waits for a row. */
export function prepared({ block, call, hint }: Site, at: number, text: Expression, how: Preparation): Expression {
  const known = constantText(call.args[at]);
  if (known !== undefined && succeeds(how, known))
    return block.program.state(`${hint} pattern`, js`${how.code}(${known})`);
  return js`${block.program.state(`${hint} patterns`, js`patternCache(${how.code})`)}(${text})`;
}

/** Rejects a faulty constant at once. Says whether the argument is left to be checked when a row comes. */
export function isUnchecked(arg: Expr, check: Preparation['run']): boolean {
  const known = constantText(arg);
  if (known !== undefined) check(known);
  return known === undefined;
}

/** The same for the pattern that is a function's second argument. Spark never reads it if another is a null constant. */
export function isPatternUnchecked(args: readonly Expr[], check: Preparation['run']): boolean {
  return args.some((arg) => arg.nullable && isFoldable(arg)) || isUnchecked(args[1], check);
}
