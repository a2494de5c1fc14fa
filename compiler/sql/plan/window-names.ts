import { sameType } from '../../../runtime/types.ts';
import { resolvedExprs, resolvedFrames } from '../../analyzer/resolutions.ts';
import type { BoundSyntax, FrameSyntax, Syntax, WindowSyntax } from '../../analyzer/syntax.ts';
import { spellSortKey } from '../../functions/spelling.ts';
import { isTemporal } from '../../functions/type-rules.ts';

type Spell = (syntax: Syntax) => string;

/** Spark spells an offset that it has had to cast to the type of the `key` as one that follows by a negative amount. */
function spellBound(bound: BoundSyntax, key: Syntax | undefined, spell: Spell): string {
  if (typeof bound === 'number') {
    if (Number.isFinite(bound)) return bound === 0 ? 'CURRENT ROW' : `${bound} FOLLOWING`;
    return `UNBOUNDED ${bound < 0 ? 'PRECEDING' : 'FOLLOWING'}`;
  }
  const text = spell(bound.amount);
  if (!bound.precedes) return `${text} FOLLOWING`;
  const [to, from] = [key && resolvedExprs.get(key)?.type, resolvedExprs.get(bound.amount)?.type];
  return to && from && !isTemporal(to) && !sameType(from, to) ? `(- ${text}) FOLLOWING` : `${text} PRECEDING`;
}

function spellFrame(call: Syntax, { orderBy, frame }: WindowSyntax, spell: Spell): string {
  const own = resolvedFrames.get(call);
  if (own && own.start === own.end) {
    // Spark has had to compute the offset of lag, to negate it. That of lead stays as it was written.
    const written = call.kind === 'call' && call.name === 'lead' ? call.args.at(1) : undefined;
    const offset = written ? spell(written) : own.start;
    return `ROWS BETWEEN ${offset} FOLLOWING AND ${offset} FOLLOWING`;
  }
  const isOrdered = orderBy.length > 0;
  const usual: FrameSyntax = { unit: isOrdered ? 'range' : 'rows', start: -Infinity, end: isOrdered ? 0 : Infinity };
  const { unit, start, end, exclude } = own ?? frame ?? usual;
  const key = unit === 'range' ? orderBy.at(0)?.syntax : undefined;
  const bounds = `${spellBound(start, key, spell)} AND ${spellBound(end, key, spell)}`;
  return `${unit.toUpperCase()} BETWEEN ${bounds}${exclude ? ` EXCLUDE ${exclude.toUpperCase()}` : ''}`;
}

/** The window of a resolved call, as Spark writes it in a column's default name. */
export function spellWindow(call: Syntax, window: WindowSyntax, spell: Spell): string {
  const keys = window.orderBy.map((key) => spellSortKey(spell(key.syntax), key));
  const parts = [
    ...(window.partitionBy.length > 0 ? [`PARTITION BY ${window.partitionBy.map(spell).join(', ')}`] : []),
    ...(keys.length > 0 ? [`ORDER BY ${keys.join(', ')}`] : []),
    spellFrame(call, window, spell),
  ];
  return parts.join(' ');
}
