import type { Node } from 'estree';
import type { Syntax } from '../../analyzer/syntax.ts';
import { quote } from '../../ir/suggest.ts';
import { ofColumn } from './column-members.ts';
import { runningCallback } from './made-columns.ts';
import { advising, type Missing } from './missing-members.ts';
import { misuseOf } from './sites/callers.ts';
import type { Caller } from './sites/flow.ts';
import { nameOf, type SourceFile } from './sites/source-file.ts';
import { isProbed, keyOf, readsOf, valueOf } from './sites/variables.ts';

// `c.address.city` is `undefined`, which a function would take for null. Libraries probe objects for members of any
// name, so only a read that the source spells out after the column's own name is refused.

/** Whether an expression is a column by its spelling: `c.name`, `F.col(…)`, `a.getField(…)`, or a variable for one. */
function spellsColumn(file: SourceFile, node: Node, name: string | undefined): boolean {
  const value = valueOf(file, node);
  if (value.type === 'CallExpression') return /^(col|getField)$/.test(nameOf(value));
  return name !== undefined && name === (value.type === 'MemberExpression' ? nameOf(value) : keyOf(file, value));
}

function isWrittenOut(name: string | undefined, key: string): boolean {
  if (!/^\w+$/.test(key)) return false;
  if (name !== undefined && /^\w+$/.test(name)) {
    const spelt = new RegExp(String.raw`(?<!typeof [\w$]+)\.${name}\??\.${key}(?![\w$(]|\?\.\()`);
    if (spelt.test(runningCallback())) return true;
  }
  const isMadeAt = ({ file, site }: Caller): boolean => {
    if (site.type !== 'MemberExpression' || nameOf(site) !== key || isProbed(file, site)) return false;
    // A variable may be tested for a member to find out what it holds.
    return spellsColumn(file, site.object, name) && !readsOf(file, site.object).some((read) => isProbed(file, read));
  };
  const makers = /\/advice\/missing-members\.[jt]s$/;
  return misuseOf({ makers, isMadeAt, misuseAt: (use) => use }) !== undefined;
}

function ofField(key: string | symbol, column: object): Missing | undefined {
  if (typeof key === 'symbol' || key === 'then' || !Object.hasOwn(column, 'syntax')) return undefined;
  const { syntax } = column as { readonly syntax: Syntax };
  const name = syntax.kind === 'name' ? syntax.name : undefined;
  if (!isWrittenOut(name, key)) return undefined;
  const subject = name === undefined ? 'A column' : `The column ${quote(name)}`;
  return {
    message: `${subject} has no property ${key}. For a field of its values, use getField(${quote(key)}).`,
    isValue: true,
  };
}

/** The last prototype of every column. */
export const COLUMN_ADVICE = advising(Object.prototype, (key, column) => {
  const missing = ofColumn(key, column);
  return missing?.isValue ? missing : (ofField(key, column) ?? missing);
});
