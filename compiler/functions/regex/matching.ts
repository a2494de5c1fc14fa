import type { Expression } from 'estree';
import { FuseframeError } from '../../../runtime/errors.ts';
import { types } from '../../../runtime/types.ts';
import { type LikeRun, parseLike } from '../../../runtime/values/like.ts';
import { translateRegex } from '../../../runtime/values/regex/translate.ts';
import { js } from '../../emit/template.ts';
import type { Expr } from '../../ir/expression.ts';
import { nullPropagating, type ScalarFunction, type Signature, type Site, type Use } from '../definition.ts';
import { isReadAsText } from '../strings/text-function.ts';

function constantText(expr: Expr | undefined): string | undefined {
  return expr?.kind === 'literal' && expr.type.kind === 'string' && expr.value !== null
    ? String(expr.value)
    : undefined;
}

/** A constant pattern is checked at once. Any other may turn out to be faulty. */
function resolveMatch(args: readonly Expr[], use: Use, check: (pattern: string) => unknown): Signature | undefined {
  if (!args.every((arg) => isReadAsText(arg.type, use))) return undefined;
  const pattern = constantText(args[1]);
  if (pattern !== undefined) check(pattern);
  return { params: args.map(() => types.string), type: types.boolean, throws: pattern === undefined };
}

/** The pattern, if it has been checked. One that became a constant later must fail only when a row reaches it. */
function checkedPattern({ call }: Site): string | undefined {
  return call.throws ? undefined : constantText(call.args[1]);
}

function matchVarying({ block, hint }: Site, prepare: Expression, text: Expression, pattern: Expression): Expression {
  const testOf = block.program.state(`${hint} patterns`, js`patternCache(${prepare})`);
  return block.const(hint, js`${testOf}(${pattern})(${text})`);
}

function matchConstant({ block, hint }: Site, test: Expression, text: Expression): Expression {
  return block.const(hint, js`${block.program.state(`${hint} pattern`, test)}(${text})`);
}

function escapeOf(args: readonly Expr[]): string {
  const escape = args.length > 2 ? constantText(args[2]) : '\\';
  if (escape?.length === 1) return escape;
  throw new FuseframeError('INVALID_QUERY', 'The escape of a LIKE pattern must be one constant character.');
}

/** The test by a method of strings, for a pattern that has one. */
function matchSimply(runs: readonly LikeRun[], text: Expression): Expression | undefined {
  if (runs.some((run) => run.includes(null))) return undefined;
  const [first, second, third] = runs.map((run) => run.join(''));
  if (runs.length === 1) return js`${text} === ${first}`;
  if (runs.length === 2 && second === '') return js`${text}.startsWith(${first})`;
  if (runs.length === 2 && first === '') return js`${text}.endsWith(${second})`;
  return runs.length === 3 && first === '' && third === '' ? js`${text}.includes(${second})` : undefined;
}

function like(name: string, ignoresCase: boolean): ScalarFunction {
  const folded = (pattern: string): string => (ignoresCase ? pattern.toLowerCase() : pattern);
  return {
    kind: 'scalar',
    name,
    takes: 'a string, a pattern and perhaps an escape character',
    arity: [2, 3],
    spell: ([text, pattern]) => (ignoresCase ? `ilike(${text}, ${pattern})` : `${text} LIKE ${pattern}`),
    resolve(args, use) {
      const escape = escapeOf(args);
      return resolveMatch(args, use, (pattern) => parseLike(folded(pattern), escape));
    },
    emit: nullPropagating((args, site) => {
      const [text, pattern] = args.map(({ code }) => (ignoresCase ? js`${code}.toLowerCase()` : code));
      const escape = escapeOf(site.call.args);
      const known = checkedPattern(site);
      if (known === undefined) {
        const each = site.block.program.names.fresh('pattern');
        return matchVarying(site, js`(${each}) => likeTest(${each}, ${escape})`, text, pattern);
      }
      return (
        matchSimply(parseLike(folded(known), escape), text) ??
        matchConstant(site, js`likeTest(${folded(known)}, ${escape})`, text)
      );
    }),
  };
}

const rlike: ScalarFunction = {
  kind: 'scalar',
  name: 'rlike',
  takes: 'a string and a regular expression',
  arity: [2, 2],
  spell: (args) => `RLIKE(${args.join(', ')})`,
  resolve: (args, use) => resolveMatch(args, use, translateRegex),
  emit: nullPropagating(([text, pattern], site) =>
    checkedPattern(site) === undefined
      ? matchVarying(site, js`regexTest`, text.code, pattern.code)
      : matchConstant(site, js`regexTest(${pattern.code})`, text.code),
  ),
};

export const patterns: readonly ScalarFunction[] = [like('like', false), like('ilike', true), rlike];
