import { cubeOf, MOST_GROUPING_SETS, rollupOf } from '../../analyzer/grouping-sets.ts';
import { unsupported } from '../../analyzer/span.ts';
import type { Syntax } from '../../analyzer/syntax.ts';
import type { GroupBy, GroupingSets } from '../ast.ts';
import { type Parser, startsQuery } from './parser.ts';

/** `(a, b)`, `()` or one key. */
function parseSet(parser: Parser): Syntax[] {
  const { tokens } = parser;
  const isList = tokens.at('(') && !startsQuery(tokens, 1) && /^[,)]$/.test(tokens.peek(tokens.afterBrackets()).key);
  if (!isList) return [parser.expression()];
  return tokens.bracketed(() => (tokens.at(')') ? [] : tokens.list(() => parser.expression())));
}

/** ROLLUP, CUBE or GROUPING SETS, if one comes next. */
function parseAnalytics(parser: Parser): { keys: Syntax[]; sets: GroupingSets } | undefined {
  const { tokens } = parser;
  const form = tokens.peek(1).key === '(' ? tokens.acceptOne('ROLLUP', 'CUBE') : undefined;
  if (form) {
    const units = tokens.bracketed(() => tokens.list(() => parseSet(parser)));
    return { keys: units.flat(), sets: (form === 'CUBE' ? cubeOf(units) : rollupOf(units)).map((set) => set.flat()) };
  }
  if (!tokens.accept('GROUPING', 'SETS')) return undefined;
  const parts = tokens.bracketed(() =>
    tokens.list(() => tokens.nested(() => parseAnalytics(parser)?.sets ?? [parseSet(parser)])),
  );
  return { keys: parts.flat(2), sets: parts.flat() };
}

export function parseGroupBy(parser: Parser): GroupBy {
  const { tokens } = parser;
  const first = tokens.peek();
  const parts = tokens.list(
    (): GroupBy =>
      parseAnalytics(parser) ?? { keys: tokens.accept('(', ')') ? [] : [parser.expression()], sets: undefined },
  );
  const keys = parts.flatMap((part) => part.keys);
  if (parts.every(({ sets }) => !sets)) {
    if (tokens.accept('WITH', 'ROLLUP')) return { keys, sets: rollupOf(keys) };
    if (tokens.accept('WITH', 'CUBE')) return { keys, sets: cubeOf(keys) };
    return { keys, sets: tokens.at('GROUPING', 'SETS') ? parseAnalytics(parser)?.sets : undefined };
  }
  const sets = parts.reduce<GroupingSets>(
    (before, part) => {
      const own = part.sets ?? [part.keys];
      if (before.length * own.length > MOST_GROUPING_SETS)
        throw unsupported(tokens.since(first), `Grouping by more than ${MOST_GROUPING_SETS} sets`);
      return before.flatMap((set) => own.map((more) => [...set, ...more]));
    },
    [[]],
  );
  return { keys, sets };
}
