import type { Syntax } from '../../analyzer/syntax.ts';
import { COLUMN_METHODS, isMemberOfF } from './column-members.ts';
import { noteColumn } from './dropped-columns.ts';
import { misuse } from './missing-members.ts';
import { adviceOn, MAY_TEST } from './operators.ts';
import { misuseOf } from './sites/callers.ts';
import { type Role, testOfColumn } from './sites/misuses.ts';
import { nameOf, type Site } from './sites/source-file.ts';

// Looks at what a column's maker does with it, unless that is a callback whose source has been looked at already.

/** Which columns to look at: those made anywhere, in a helper, or nowhere. */
let reach: 'all' | 'helpers' | 'none' = 'all';

const MAKERS = /\/builder\/(column|when|arguments|functions\/[\w-]+|user-functions\/defined)\.[jt]s$/;

const OWN_METHODS = [...COLUMN_METHODS, 'asc', 'desc', 'partitionBy', 'orderBy', 'rowsBetween', 'rangeBetween'];

/** A call of anything but a member of `F`, or a method of columns and windows. */
const OTHER_CALL = new RegExp(
  String.raw`(?<=[\w$)\]])(?<!\bF\.\w+|\.(?:${OWN_METHODS.join('|')})|\bfunction|\breturn)\(`,
);

let running = '';

/** The source of the callback over columns that is running, if one is. */
export function runningCallback(): string {
  return running;
}

/** Runs a callback over columns, which has this source. */
export function inCallback(source: string, run: () => unknown): unknown {
  const [outer, outerSource] = [reach, running];
  running = source;
  reach = !OTHER_CALL.test(source) ? 'none' : MAY_TEST.test(source) ? 'all' : 'helpers';
  try {
    return run();
  } finally {
    [reach, running] = [outer, outerSource];
  }
}

function isUserCall(syntax: Syntax): boolean {
  return syntax.kind === 'call' && syntax.own !== undefined;
}

function makes(site: Site, syntax: Syntax): boolean {
  const name = nameOf(site);
  if (site.type === 'MemberExpression') return syntax.kind === 'name' && syntax.name === name;
  return isUserCall(syntax) || COLUMN_METHODS.has(name) || isMemberOfF(name);
}

const CONDITIONS = /^(n?eq|[lg]te?|eqNullSafe|between|is\w+|and|or|not|[ir]?like|\w*contains|\w+sWith|exists|expr)$/i;

function roleOf(site: Site, syntax: Syntax): Role {
  if (site.type === 'MemberExpression' || /^(col|lit|get|getField|cast)$/.test(nameOf(site))) return 'unknown';
  return isUserCall(syntax) || CONDITIONS.test(nameOf(site)) ? 'condition' : 'value';
}

/** Refuses a new column that its maker goes on to take for a row's value. */
export function checkColumn(syntax: Syntax): void {
  noteColumn(syntax);
  if (reach === 'none') return;
  const test = misuseOf({
    makers: MAKERS,
    isMadeAt: ({ site }) => makes(site, syntax),
    misuseAt: (use, [{ node }]) => testOfColumn(use, roleOf(node as Site, syntax)),
    needsHelper: reach === 'helpers',
  });
  if (test) throw misuse(`${test.place}: ${adviceOn(test)}`);
}
