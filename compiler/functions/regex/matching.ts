import type { Expression } from 'estree';
import { FuseframeError } from '../../../runtime/errors.ts';
import { types } from '../../../runtime/types.ts';
import { type LikeRun, parseLike } from '../../../runtime/values/like.ts';
import { regexTest } from '../../../runtime/values/regex/translate.ts';
import { js } from '../../emit/template.ts';
import type { Expr } from '../../ir/expression.ts';
import { constantText } from '../constant-arguments.ts';
import { nullPropagating, type ScalarFunction, type Signature, type Site, type Use } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { isPatternUnchecked, prepared } from '../prepared.ts';
import { inCapitals } from '../spelling.ts';
import { isReadAsText } from '../strings/text-function.ts';

function resolveMatch(args: readonly Expr[], use: Use, check: (pattern: string) => unknown): Signature | undefined {
  if (!args.every((arg) => isReadAsText(arg.type, use))) return undefined;
  return { params: args.map(() => types.string), type: types.boolean, throws: isPatternUnchecked(args, check) };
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
    spell([text, pattern, escape = '\\']) {
      if (ignoresCase) return `ilike(${text}, ${pattern})`;
      return `${text} LIKE ${pattern}${escape === '\\' ? '' : ` ESCAPE '${escape}'`}`;
    },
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
  spell: inCapitals,
  resolve: (args, use) => resolveMatch(args, use, regexTest),
  emit: nullPropagating(([text, pattern], site) => {
    const test = prepared(site, 1, pattern.code, { run: regexTest, code: js`regexTest` });
    return site.block.const(site.hint, js`${test}(${text.code})`);
  }),
};

const LIKE_PARAMS = { text: 'string', pattern: 'string', 'escape?': 'string' };

export const matching: readonly Described[] = [
  described(like('like', false), {
    params: LIKE_PARAMS,
    about:
      'Whether the whole string fits a pattern, in which `%` is any text and `_` any character. `escape` is by default a backslash.',
    example: ["like('harbour', 'h_r%')", 'true'],
  }),
  described(like('ilike', true), {
    params: LIKE_PARAMS,
    about: 'As `like`, in any case.',
    example: ["ilike('Harbour', 'h_R%')", 'true'],
  }),
  described(rlike, {
    aliases: ['regexp', 'regexp_like'],
    params: { text: 'string', pattern: 'string' },
    about: "Whether a regular expression, in Java's syntax, is found anywhere in the string.",
    example: ["rlike('harbour', 'b[aeiou]+')", 'true'],
  }),
];
