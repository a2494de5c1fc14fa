import { effectOf, idsOf } from '../ir/expression-tools.ts';
import type { Expr } from '../ir/expression.ts';
import { isVolatile } from '../ir/plan-tools.ts';
import type { Join, Plan } from '../ir/plan.ts';

/** The functions that give null where any argument is null, and those that do so for their first. */
const STRICT = /^([-+*/%=<>]|[<>!]=|cast|not|like)$/;
const STRICT_IN_FIRST = /^(in|between)$/;

/** Whether an expression is null where these columns are. Deep ones are not searched. */
function isNullWith(expr: Expr, ids: ReadonlySet<number>, depth = 6): boolean {
  if (expr.kind === 'attribute') return ids.has(expr.id);
  if (expr.kind !== 'call' || depth === 0) return false;
  const strict = STRICT.test(expr.name) ? expr.args : STRICT_IN_FIRST.test(expr.name) ? [expr.args[0]] : [];
  return strict.some((arg) => isNullWith(arg, ids, depth - 1));
}

/** An outer join without the padded rows that the predicates above it would drop. */
export function narrowed(join: Join, above: readonly Expr[]): Join {
  const { type } = join;
  if (type !== 'left' && type !== 'right' && type !== 'full') return join;
  if (isVolatile(join) || above.some((test) => effectOf(test) === 'volatile')) return join;
  const staysPadded = ({ output }: Plan): boolean => {
    const ids = idsOf(output);
    return !above.some((test) =>
      isNullWith(test.kind === 'call' && test.name === 'isnotnull' ? test.args[0] : test, ids),
    );
  };
  const keepsLeft = type !== 'right' && staysPadded(join.right);
  const keepsRight = type !== 'left' && staysPadded(join.left);
  const narrow = keepsLeft ? (keepsRight ? 'full' : 'left') : keepsRight ? 'right' : 'inner';
  return narrow === type ? join : { ...join, type: narrow };
}
