import { errorAt } from '../analyzer/span.ts';
import type { Syntax } from '../analyzer/syntax.ts';
import type { Plan } from '../ir/plan.ts';
import { type SelectItem, selectAll } from '../sql/ast.ts';
import { contextOf } from '../sql/catalog.ts';
import { parseSelectItem } from '../sql/parse/statements.ts';
import { boundTo } from '../sql/plan/context.ts';
import { planSelect } from '../sql/plan/select.ts';
import { invalidArgument } from './arguments.ts';

// Pieces of SQL inside the DSL. They belong to no session, so they see no views and no registered functions.

function itemOf(text: unknown, step: string): SelectItem {
  if (typeof text === 'string') return parseSelectItem(text);
  throw invalidArgument(step, 'the text of an SQL expression', text);
}

export function parseExpr(text: unknown): Syntax {
  const { syntax, aliases } = itemOf(text, 'F.expr()');
  if (aliases.length === 0) return syntax;
  throw errorAt(syntax.sql, 'INVALID_ARGUMENT', 'F.expr() takes no alias. The step that uses a column names it.');
}

export function planSelectExpr(input: Plan, texts: readonly unknown[]): Plan {
  const items = texts.flat().map((text) => itemOf(text, 'selectExpr()'));
  const span = items.at(0)?.syntax.sql ?? { text: '', start: 0, end: 0 };
  return planSelect(selectAll(span, undefined, items), boundTo(input), [], contextOf(new Map(), new Map(), []));
}
