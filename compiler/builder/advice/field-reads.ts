import type { Syntax } from '../../analyzer/syntax.ts';
import { quote } from '../../ir/suggest.ts';
import { ofColumn } from './column-members.ts';
import { runningCallback } from './made-columns.ts';
import { advising, type Missing } from './missing-members.ts';
import { misuseOf } from './sites/callers.ts';
import { nameOf, type Site } from './sites/source-file.ts';

// `c.address.city` is `undefined`, which a function would take for null. Libraries probe objects for members of any
// name, so only a read that the source spells out after the column's own name is refused.

function isWrittenOut(column: string, key: string): boolean {
  if (!/^\w+\.\w+$/.test(`${column}.${key}`)) return false;
  if (new RegExp(String.raw`\.${column}\??\.${key}(?![\w$(]|\?\.\()`).test(runningCallback())) return true;
  const isMadeAt = (site: Site): boolean => {
    if (site.type !== 'MemberExpression' || nameOf(site) !== key) return false;
    const { object } = site;
    if (object.type === 'MemberExpression') return nameOf(object) === column;
    return object.type === 'CallExpression' && nameOf(object) === 'col';
  };
  const makers = /\/advice\/missing-members\.[jt]s$/;
  return misuseOf({ makers, isMadeAt, misuseAt: (use) => use }) !== undefined;
}

function ofField(key: string | symbol, column: object): Missing | undefined {
  if (typeof key === 'symbol' || !Object.hasOwn(column, 'syntax')) return undefined;
  const { syntax } = column as { readonly syntax: Syntax };
  if (syntax.kind !== 'name' || !isWrittenOut(syntax.name, key)) return undefined;
  const message = `The column ${quote(syntax.name)} has no property ${key}. For a field of its values, use getField(${quote(key)}).`;
  return { message, isValue: true };
}

/** The last prototype of every column. */
export const COLUMN_ADVICE = advising(Object.prototype, (key, column) => {
  const missing = ofColumn(key, column);
  return missing?.isValue ? missing : (ofField(key, column) ?? missing);
});
