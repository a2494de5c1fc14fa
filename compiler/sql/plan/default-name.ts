import { literalOf } from '../../analyzer/literals.ts';
import { lookUp } from '../../analyzer/look-up.ts';
import type { Place } from '../../analyzer/place.ts';
import { asParameter } from '../../analyzer/query-parameters.ts';
import { correlations, resolvedExprs, resolvedParts } from '../../analyzer/resolutions.ts';
import { ownName } from '../../analyzer/resolve.ts';
import type { CallSyntax, Syntax } from '../../analyzer/syntax.ts';
import { findFunction } from '../../functions/catalog.ts';
import { spellPlain } from '../../functions/spelling.ts';
import { remembered } from '../../ir/deep.ts';
import { literalText } from '../parse/literals.ts';
import { spellByType } from './typed-spelling.ts';
import { spellWindow } from './window-names.ts';

type Names = Pick<Place, 'windows' | 'functions'>;

function spellCall(call: CallSyntax, { functions }: Names, spell: (syntax: Syntax) => string): string {
  const { name, calledAs, args, distinct, filter, nulls, order, labels, spell: own } = call;
  const isCountOfRows = name === 'count' && !distinct && args.length === 1 && args[0].kind === 'star';
  const texts = isCountOfRows
    ? ['1']
    : args.map((arg, at) => spell(arg) + (labels?.[at] === undefined ? '' : ` AS ${labels[at]}`));
  const clause = filter ? ` FILTER (WHERE ${spell(filter)})` : '';
  if (calledAs !== undefined && functions?.has(calledAs))
    return spellPlain({ name: calledAs, texts, distinct }) + clause;
  const definition = findFunction(name);
  const keys = order?.map((key) => ({ ...key, text: spell(key.syntax) }));
  const withClauses =
    definition?.kind === 'aggregate' || definition?.kind === 'window'
      ? definition.spellCall?.({ name, texts, distinct, nulls, order: keys })
      : undefined;
  const exprs = args.flatMap((arg) => resolvedExprs.get(arg) ?? []);
  const typed =
    exprs.length === args.length
      ? (spellByType(name, texts, exprs) ?? definition?.spell?.(texts, exprs, name))
      : undefined;
  return (withClauses ?? typed ?? own?.(texts) ?? spellPlain({ name, texts, distinct })) + clause;
}

function spelledParts(syntax: Syntax): readonly Syntax[] {
  return syntax.kind === 'call' && !syntax.speltAs ? syntax.args : [];
}

function speller(names: Names): (syntax: Syntax) => string {
  const spell: (syntax: Syntax) => string = remembered(spelledParts, (syntax) => {
    switch (syntax.kind) {
      case 'path':
        return (resolvedParts.get(syntax) ?? syntax.parts).join('.');
      case 'literal':
        return literalText(syntax.literal);
      case 'value':
        return asParameter(syntax.value)?.callee.fn.name ?? literalText(literalOf(syntax.value));
      case 'call':
        return syntax.speltAs ? spell(syntax.speltAs) : spellCall(syntax, names, spell);
      case 'over': {
        const window = typeof syntax.window === 'string' ? names.windows?.get(syntax.window) : syntax.window;
        return `${spell(syntax.call)} OVER (${window ? spellWindow(syntax.call, window, spell) : ''})`;
      }
      case 'subquery': {
        const outer = `(${(correlations.get(syntax) ?? []).join(', ')})`;
        if (syntax.form !== 'in') return (syntax.form === 'exists' ? 'exists' : 'scalarsubquery') + outer;
        const values = syntax.values.map(spell);
        const fields = values.map((text, at) => `'${ownName(syntax.values[at]) ?? `_${at}`}', ${text}`);
        return `(${values.length === 1 ? values[0] : `named_struct(${fields.join(', ')})`} IN (listquery${outer}))`;
      }
      case 'lambda':
        return spell(syntax.body);
      case 'parameter':
        return syntax.name;
      case 'star':
        return resolvedParts.get(syntax)?.join(', ') ?? '*';
      default:
        return syntax.name;
    }
  });
  return spell;
}

/** The name that Spark gives a column with no alias. The expression must have been resolved. */
export function defaultName(syntax: Syntax, names: Names): string {
  const isCast =
    syntax.kind === 'call' && /^(try_)?cast$/.test(syntax.name) && lookUp(syntax, names)?.kind === 'scalar';
  const named = isCast && syntax.args[0].kind === 'path' ? syntax.args[0] : syntax;
  // A bare name may turn out to be a function, as current_date does.
  const isCall = resolvedParts.get(named)?.at(-1) === `${ownName(named)?.toLowerCase() ?? ''}()`;
  return (named.kind === 'path' && !isCall ? ownName(named) : undefined) ?? speller(names)(syntax);
}
